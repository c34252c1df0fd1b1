import { fill, type Child } from "./dom";

/** A part of the screen that the server fills. An answer that was overtaken is dropped. */
export class Panel {
  private turn = 0;

  constructor(readonly element: HTMLElement) {}

  async show(make: () => Promise<Child[] | undefined>): Promise<void> {
    const { element } = this;
    const turn = ++this.turn;
    const content = await make();
    if (!content || turn !== this.turn) return;
    const hadFocus = element.contains(document.activeElement);
    fill(element, ...content);
    // A fix takes its own button away, and the keyboard would have to start from the top.
    if (hadFocus) (element.querySelector("h2") ?? element).focus({ preventScroll: true });
  }
}
