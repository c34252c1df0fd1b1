/** What can be wrong with an address, be it a pattern, a field's value or a token. */

/** The part that is too much: a scheme or a host with the next scheme glued on, or one host twice. */
export const FIRST_OF_TWO_STARTS =
  /^https?:\/\/(?:(?=https?:)|[^/?#]{1,260}?(?=https?:\/\/)|([^/?#]{1,260})\/(?=https?:\/\/\1(?:[/?#]|$)))/i;

export const BARE_PERCENT = /%(?![0-9A-Fa-f]{2})/;
export const SECOND_HASH = /(?<=#[^#]*)#/;

const MISTYPED_SCHEME = /^(?!https?:)(?=[hps]*t)(?=[hts]*p)[htps]{3,6}(?=:\/)/i;
const WRONG_SLASHES = /^(https?:)(?:\/{3,9}|\/?)(?=\w)/i;
const COMMA_IN_HOST = /(?<=^https?:\/\/[\w.,-]{1,260}),(?=[a-z])/gi;

/** The address without the slips of the keyboard in its scheme, its two slashes and its host. */
export function withStartMended(address: string): string {
  // The start is all that needs searching.
  const start = address
    .slice(0, 300)
    .replace(MISTYPED_SCHEME, (scheme) => (/s/i.test(scheme) ? "https" : "http"))
    .replace(WRONG_SLASHES, "$1//")
    .replace(COMMA_IN_HOST, ".");
  return start + address.slice(300);
}

const FILE_PATH =
  /^(?:file:[/\\]|[A-Z]:[/\\](?!\/)|\\\\\w|~\/|\/(?:home|Users|Volumes|var\/www|srv|mnt|tmp)\/)/i;

const LOCAL_HOSTS = [
  String.raw`localhost|[\w.-]{1,250}\.(?:localhost|localdomain|local|internal|lan|home\.arpa)`,
  String.raw`(?:127|10|0)(?:\.\d{1,3}){3}`,
  String.raw`(?:192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d{1,3}){2}`,
  String.raw`\[(?:::1?|f[cd][\da-f]{2}:[\da-f:]*|fe80:[^\]]*)\]`,
];
const LOCAL_URL = new RegExp(
  String.raw`^(?:https?|ftp)://(?:[^/?#@]{1,100}@)?(?:${LOCAL_HOSTS.join("|")})(?::\d*)?(?:[/?#]|$)`,
  "i",
);

export function isFilePath(address: string): boolean {
  return FILE_PATH.test(address);
}

export function hasLocalHost(address: string): boolean {
  return LOCAL_URL.test(address);
}
