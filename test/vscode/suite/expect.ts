/** A web worker has no node:assert. */
const show = (value) => JSON.stringify(value) ?? "undefined";

export function equal(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`${show(actual)} is not ${show(expected)}`);
}

export function includes(actual, expected) {
  if (!actual?.includes(expected)) throw new Error(`${show(actual)} lacks ${show(expected)}`);
}

export function lacks(actual, unwanted) {
  if (actual.includes(unwanted)) throw new Error(`${show(actual)} has ${show(unwanted)}`);
}

/** Repeats a check until it passes, since the editor tells nobody when it has caught up. */
export async function eventually(check) {
  for (let attempts = 400; ; attempts--) {
    try {
      return await check();
    } catch (error) {
      if (attempts === 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
