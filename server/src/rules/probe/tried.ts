/** What the rules about tried links have in common. */
import { inQuotes, printable } from "../../basics/wording";
import { FORMAT, lines, PREFIX } from "../examples";

/** An address inside a message. It is cut much later than other quotes, as people will copy it. */
export function quoteAddress(address: string): string {
  return inQuotes(printable(address.length > 500 ? `${address.slice(0, 499)}…` : address));
}

export function withTarget(pattern: string, ...fields: string[]): string {
  return lines(FORMAT, PREFIX, `#TARGET: ${pattern}`, ...fields, "", "alice", "bob");
}
