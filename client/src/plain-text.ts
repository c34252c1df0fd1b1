/** Keeps a user's text from becoming markup in VS Code's own widgets. */

/** A quick pick would draw `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

/** A message would make a link of `[text](address)`. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "] (");
}
