/** What can be wrong with an address, be it a pattern, a field's value or a token. */

/** The part that is too much: a scheme or a host with the next scheme glued on, or one host twice. */
export const FIRST_OF_TWO_STARTS =
  /^https?:\/\/(?:(?=https?:)|[^/?#]{1,260}?(?=https?:\/\/)|([^/?#]{1,260})\/(?=https?:\/\/\1(?:[/?#]|$)))/i;

export const BARE_PERCENT = /%(?![0-9A-Fa-f]{2})/;
export const SECOND_HASH = /(?<=#[^#]*)#/;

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
