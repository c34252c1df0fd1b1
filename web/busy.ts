import { tell } from "./notice";

let running = 0;

export function isBusy(): boolean {
  return running > 0;
}

/** Shows that the page is at work. A failure is told, and gives undefined. */
export async function whileBusy<T>(work: () => Promise<T>): Promise<T | undefined> {
  document.body.classList.toggle("busy", ++running > 0);
  try {
    return await work();
  } catch (error) {
    tell((error as Error).message, "error");
    return undefined;
  } finally {
    document.body.classList.toggle("busy", --running > 0);
  }
}
