import { fill, type Child } from "./dom";

/** A part of the screen that the server fills. An answer that was overtaken is dropped. */
export class Panel {
  private turn = 0;

  /** One that is slow to draw waits `pauseMs` for the typing to end. */
  constructor(
    readonly element: HTMLElement,
    private readonly pauseMs = 0,
  ) {}

  /** Gives whether it was shown. */
  async show(make: () => Promise<Child[] | undefined>): Promise<boolean> {
    const { element } = this;
    const turn = ++this.turn;
    await new Promise((resolve) => setTimeout(resolve, this.pauseMs));
    const content = turn === this.turn && (await make());
    if (!content || turn !== this.turn) return false;
    const hadFocus = element.contains(document.activeElement);
    fill(element, ...content);
    // A fix takes its own button away, and the keyboard would have to start from the top.
    if (hadFocus) (element.querySelector("h2") ?? element).focus({ preventScroll: true });
    return true;
  }
}
