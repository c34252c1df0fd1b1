/** URIs: escaping as RFC 6570 expands, and the step to IRIs. */

const NOT_UNRESERVED = /[^\w.~-]/;
const NOT_URI_TEXT = /[^\w.~:/?#[\]@!$&'()*+,;=%-]+|%(?![0-9A-Fa-f]{2})/g;
const MAY_NEED_ESCAPE = /[^\w.~:/?#[\]@!$&'()*+,;=-]/;

/** `{ID}`: all but the unreserved characters are escaped. */
export function escapeSimple(token: string): string {
  if (!NOT_UNRESERVED.test(token)) return token;
  return encodeURIComponent(token).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** `{+ID}`: reserved characters and valid `%XX` stay as they are. */
export function escapeReserved(token: string): string {
  return MAY_NEED_ESCAPE.test(token) ? token.replace(NOT_URI_TEXT, encodeURIComponent) : token;
}

export function unescape(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

export function hasScheme(text: string): boolean {
  return /^[A-Za-z][A-Za-z0-9+.-]*:/.test(text);
}

/** What neither a URI nor an IRI may hold. */
export const NOT_IN_URI = /[\0- <>"{}|\\^`\x7F-\x9F]/;

/** Whether the text is an absolute URI or IRI. */
export function isUri(text: string): boolean {
  return hasScheme(text) && !NOT_IN_URI.test(text);
}

/** The specification's test for a URL in place of an annotation. */
export function startsWithHttp(text: string): boolean {
  return text.startsWith("http:") || text.startsWith("https:");
}

export function isHttpUrl(text: string): boolean {
  return text.startsWith("http://") || text.startsWith("https://");
}

/** Only web and mail addresses are safe to make clickable. */
export function isClickable(text: string): boolean {
  return /^(?:(?:https?|ftp):\/\/|mailto:)/i.test(text);
}

const ESCAPED_CHARACTER =
  /%[0-7][0-9A-F]|%[CD][0-9A-F]%[89AB][0-9A-F]|%E[0-9A-F](?:%[89AB][0-9A-F]){2}|%F[0-4](?:%[89AB][0-9A-F]){3}/gi;
const STAYS_ESCAPED = /[^\w.~\-\xA0-\u{10FFFF}]|[\p{C}\p{Z}\uFFF0-\uFFFF\u{E0000}-\u{E0FFF}]/u;

/** RFC 3987, 3.2: escapes become characters, unless these are reserved, blank or invisible. */
export function toIri(uri: string): string {
  if (!uri.includes("%")) return uri;
  return uri.replace(ESCAPED_CHARACTER, (escaped) => {
    const character = unescape(escaped);
    return character === undefined || STAYS_ESCAPED.test(character) ? escaped : character;
  });
}

/** The first mail address in a CONTACT value. */
export function findMailAddress(text: string): string | undefined {
  return text
    .split(/[ <>(),;:[\]"]/)
    .find((word) => word.length <= 254 && /^[^@]+@[^@.]+(?:\.[^@.]+)+\.?$/.test(word))
    ?.replace(/\.$/, "");
}
