/** What scripts, spreadsheets and people write where they have no identifier. */

/** These could name something, in a dump of words. */
const WORD =
  /^(?:null|none|nan|nil|undefined|array|false|missing|unknown|unbekannt|fehlt|na|-+|\?+)$/i;
const MARK =
  /^(?:#?n\/a|#(?:NV|NA|REF!|BEZUG!|VALUE!|WERT!|NAME\?)|k\. ?A\.?|n\. ?a\.|<NA>|\\N|\[object Object\])$/i;

export function isStandIn(token: string): boolean {
  return WORD.test(token) || isStandInMark(token);
}

/** A stand-in that is no word of any language. */
export function isStandInMark(token: string): boolean {
  return MARK.test(token);
}

/** What a script leaves at the end of each token: HTML's line break, or the decimal of a number that it took for a fraction. */
export const TAILS = {
  tag: /(?<=[^ ]) ?<br ?\/?>$/i,
  decimal: /(?<=(?:^|^https?:\/\/.{1,500}[/=])\d{1,20})\.0$/,
};

/** Where an address has its identifier: in the last segment or value. Any other token is one whole. */
export function lastPartOf(token: string): string {
  if (!token.startsWith("http")) return token;
  const end = token.endsWith("/") ? token.length - 1 : token.length;
  return token.slice(Math.max(token.lastIndexOf("/", end - 1), token.lastIndexOf("=")) + 1, end);
}
