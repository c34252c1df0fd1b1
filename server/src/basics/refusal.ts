/** Work that cannot be done with this input. The message is for the author and says why. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** Counted from 0. */
    readonly line?: number,
    /** The rule that covers the cause, if one does. */
    readonly code?: string,
  ) {
    super(message);
  }
}
