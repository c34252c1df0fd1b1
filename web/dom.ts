/** Builds elements. A string always becomes text, so nothing from a file can become markup. */

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(label: Child, press: () => unknown, className = ""): HTMLButtonElement {
  const made = element("button", { type: "button", class: className }, label);
  made.addEventListener("click", () => void press());
  return made;
}

/** A button that unfolds a list of buttons, which is made anew each time. */
export function menu(label: string, items: () => Promise<HTMLElement[]>): HTMLElement {
  const summary = element("summary", { class: "button" }, label);
  const list = element("div", { class: "items" });
  const made = element("details", { class: "menu" }, summary, list);
  const close = (): void => {
    made.open = false;
    summary.focus();
  };
  made.addEventListener("toggle", () => {
    if (made.open) void items().then((all) => fill(list, ...all));
    else fill(list);
  });
  list.addEventListener("click", close);
  made.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  made.addEventListener("focusout", ({ relatedTarget }) => {
    if (!made.contains(relatedTarget as Node | null)) made.open = false;
  });
  // Safari gives a button no focus, so the menu would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return made;
}
