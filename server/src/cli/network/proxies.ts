/** The usual proxy variables. undici reads them too, but does not tell the guard which way a request takes. */
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";
import { t } from "../../basics/language";
import { unescape } from "../../format/uri";
import { webAddress } from "../../jobs/probe/addresses";
import { hostOf, portOf } from "./wires";

export type Environment = Readonly<Partial<Record<string, string>>>;

export interface Proxy {
  readonly address: URL;
  /** For the proxy's eyes only. */
  readonly headers: Record<string, string>;
}

export class Proxies {
  private readonly http: Proxy | undefined;
  private readonly https: Proxy | undefined;
  private readonly exceptions: string[];

  constructor(environment: Environment) {
    this.http = proxyIn(environment, ["http_proxy", "all_proxy"]);
    this.https = proxyIn(environment, ["https_proxy", "http_proxy", "all_proxy"]);
    const exceptions = environment.no_proxy || environment.NO_PROXY || "";
    this.exceptions = exceptions.toLowerCase().match(/[^,\s]+/g) ?? [];
  }

  for(address: URL): Proxy | undefined {
    if (this.exceptions.some((exception) => covers(exception, address))) return undefined;
    return address.protocol === "https:" ? this.https : this.http;
  }
}

function proxyIn(environment: Environment, names: string[]): Proxy | undefined {
  const name = names
    .flatMap((name) => [name, name.toUpperCase()])
    .find((name) => environment[name]);
  if (!name) return undefined;
  const value = environment[name]!.trim();
  const text = value.includes("://") ? value : `http://${value}`;
  const address = webAddress(text);
  // The value is not shown, as it may hold a password.
  if (!address)
    throw new Error(t("{0} names no http or https proxy. Write it as http://HOST:PORT.", name));
  const { username, password } = new URL(text);
  const login = [username, password].map((part) => unescape(part) ?? part).join(":");
  const authorization = `Basic ${Buffer.from(login).toString("base64")}`;
  return { address, headers: username ? { "proxy-authorization": authorization } : {} };
}

/** An exception is `*`, a range of addresses, or a host with all below it and perhaps a port. */
function covers(exception: string, address: URL): boolean {
  const host = hostOf(address);
  if (exception === "*" || exception === host) return true;
  if (ipaddr.isValidCIDR(exception)) {
    const range = ipaddr.parseCIDR(exception);
    const own = isIP(host) ? ipaddr.parse(host) : undefined;
    return own?.kind() === range[0].kind() && own.match(range);
  }
  const ending = `.${exception.replace(/^\*?\./, "")}`;
  const name = `.${address.hostname}`;
  return name.endsWith(ending) || `${name}:${portOf(address)}`.endsWith(ending);
}
