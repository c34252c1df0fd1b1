/** What an address tells by its looks. */
import { identify } from "../../format/authorities";
import { unescape } from "../../format/uri";

/** The address as a browser would read it, without credentials, if it is one that we try. */
export function webAddress(text: string, base?: URL): URL | undefined {
  if (!base && !/^https?:\/\//i.test(text)) return undefined;
  try {
    const address = new URL(text, base);
    address.username = address.password = "";
    return /^https?:$/.test(address.protocol) ? address : undefined;
  } catch {
    return undefined;
  }
}

/** What a server gets to see. */
export function withoutFragment({ origin, pathname, search }: URL): string {
  return origin + pathname + search;
}

const SESSION_IN_PATH = /;(?:jsessionid|phpsessid|sid)=[^/;]*|\/\(S\(\w+\)\)(?=\/)/gi;
const SESSION_PARAMETER =
  /^(?:(?:j|php|asp)?sess(?:ion)?_?(?:id)?|cfid|cftoken|utm_\w+)=|^sid=[\w-]{16,}$/i;

export function withoutSession(address: URL): URL {
  const bare = new URL(address);
  bare.pathname = address.pathname.replace(SESSION_IN_PATH, "");
  bare.search = address.search
    .slice(1)
    .split("&")
    .filter((parameter) => !SESSION_PARAMETER.test(parameter))
    .join("&");
  return bare;
}

/** The same for addresses that differ only in a last slash, a session, escapes or the fragment. */
export function pageOf(address: URL): string {
  const { origin, pathname, search } = withoutSession(address);
  const page = origin + pathname.replace(/\/$/, "") + search;
  return unescape(page) ?? page;
}

export function isStartPage(address: URL): boolean {
  const { pathname, search, hash } = withoutSession(address);
  return /^(?:\/[a-z]{2})?\/?(?:(?:index|home|start)(?:\.\w+|\/)?)?$/i.test(
    pathname + search + hash,
  );
}

const RESOLVER_HOST =
  /(?:^|\.)(?:doi\.org|handle\.net|n2t\.net|arks\.org|w3id\.org|identifiers\.org|nbn-resolving\.(?:org|de)|d-nb\.info)$|^(?:purl|hdl|urn|resolver)\./;
const PERSISTENT_NAME = /[/=](?:ark:|urn:nbn:)/i;

/** A persistent identifier is there to redirect, and is the better link wherever it leads. */
export function isPersistent(address: URL): boolean {
  return (
    RESOLVER_HOST.test(address.hostname) ||
    PERSISTENT_NAME.test(pageOf(address)) ||
    identify(address.href) !== undefined
  );
}

/** “auth” is not among them: in a catalogue it stands for authority records. */
const WALL_NAME =
  /^(?:(?:wp-|user)?log[_-]?[io]n|sign[_-]?in|anmeld(?:en|ung)|sso|idp|wayf|shibboleth|saml2?|oauth2?|authori[sz]e|(?:cookie[_-]?)?consent|cookie[_-]?(?:absent|check|wall)|captcha|challenge|captive|hotspot|maintenance|wartung)$/i;
const WAY_BACK = /^(?:return|redir|next|continue|goto|came_?from|service|destination)/i;

/** Whether the target was led to a page for login, consent and the like, going by its name or by a way back. */
export function isWall(page: URL, target: URL): boolean {
  const own = namesIn(target);
  const path = unescape(target.pathname) ?? target.pathname;
  return (
    namesIn(page).some((name) => WALL_NAME.test(name) && !own.includes(name)) ||
    (page.pathname !== target.pathname &&
      [...page.searchParams].some(([name, value]) => WAY_BACK.test(name) && value.includes(path)))
  );
}

const ERROR_NAME =
  /^(?:(?:error|fehler)[_-]?(?:page|seite)?|(?:error|fehler)?[_-]?(?:404|410)|(?:page[_-]?)?not[_-]?found|nicht[_-]?gefunden)$/i;

/** Whether the target was led to a page that is named like one for errors. A record may be called 404 too. */
export function isErrorPage(page: URL, target: URL): boolean {
  const own = namesIn(target);
  return namesIn(page).some((name) => ERROR_NAME.test(name) && !own.includes(name));
}

function namesIn({ hostname, pathname, searchParams }: URL): string[] {
  return [...`${hostname}${pathname}`.split(/[./;:]/), ...searchParams.values()];
}
