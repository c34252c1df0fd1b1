/** Opens connections, each to an address that the guard has just judged. */
import { once } from "node:events";
import { isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { t, translatable } from "../../basics/language";
import { NoAnswer } from "../../jobs/probe/network";
import { isLocalName, isPublic } from "./guard";
import { hostOf, portOf, type Wires } from "./wires";

/** For one request. Its signal closes all that it has opened. */
export class Dialer {
  constructor(
    private readonly wires: Wires,
    private readonly allowLocal: boolean,
    private readonly signal: AbortSignal,
  ) {}

  /** The name is looked up once, so it cannot point elsewhere between the judging and the connecting. */
  async toSite(site: URL): Promise<Socket> {
    const all = await this.addressesOf(site);
    if (all.length === 0) throw new NoAnswer({ kind: "name", detail: site.hostname });
    const allowed = this.allowLocal ? all : all.filter(isPublic);
    if (allowed.length === 0) throw new NoAnswer({ kind: "local", detail: site.hostname });
    return this.secured(await this.connect(allowed, site), site);
  }

  /**
   * The user chose the proxy, so it may be local. Which of the site's addresses it takes we cannot
   * see, so all must be public.
   */
  async toProxy(proxy: URL, site: URL): Promise<Socket> {
    if (!this.allowLocal) {
      const all = await this.addressesOf(site);
      if (!all.every(isPublic) || (!isIP(hostOf(site)) && isLocalName(site.hostname)))
        throw new NoAnswer({ kind: "local", detail: site.hostname });
    }
    try {
      const addresses = await this.addressesOf(proxy);
      if (addresses.length === 0) throw new NoAnswer({ kind: "name", detail: "ENOTFOUND" });
      return await this.secured(await this.connect(addresses, proxy), proxy);
    } catch (error) {
      throw new NoAnswer({ kind: "proxy", detail: noAnswer(error).obstacle.detail });
    }
  }

  /** With TLS, if the address asks for it. */
  async secured(socket: Socket, address: URL): Promise<Socket> {
    if (address.protocol !== "https:") return socket;
    const host = hostOf(address);
    const servername = isIP(host) ? undefined : host.replace(/\.$/, "");
    try {
      return await this.ready(connectTls({ socket, host, servername }), "secureConnect");
    } catch (error) {
      const { obstacle } = noAnswer(error);
      const isCutOff = obstacle.detail === "ECONNRESET" || obstacle.detail === "EPIPE";
      throw new NoAnswer(isCutOff ? obstacle : { ...obstacle, kind: "certificate" });
    }
  }

  private async addressesOf(address: URL): Promise<string[]> {
    const host = hostOf(address);
    return isIP(host) ? [host] : this.wires.resolve(host).catch(() => []);
  }

  private connect(addresses: string[], address: URL): Promise<Socket> {
    this.signal.throwIfAborted();
    return this.ready(this.wires.connect(addresses, portOf(address)), "connect");
  }

  private async ready(socket: Socket, event: string): Promise<Socket> {
    const { signal } = this;
    // A later error reaches whoever reads the socket, and must not end the process if nobody does.
    socket.on("error", () => {});
    if (signal.aborted) socket.destroy();
    signal.addEventListener("abort", () => socket.destroy());
    await once(socket, event, { signal });
    return socket;
  }
}

const PLAIN_WORDS: Partial<Record<string, string>> = {
  ECONNREFUSED: translatable("refused"),
  ENETUNREACH: translatable("no network"),
  UND_ERR_SOCKET: translatable("closed early"),
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: translatable("closed early"),
  UND_ERR_HEADERS_OVERFLOW: translatable("the answer's head is too large"),
  CERT_HAS_EXPIRED: translatable("expired"),
  DEPTH_ZERO_SELF_SIGNED_CERT: translatable("self-signed"),
  ERR_TLS_CERT_ALTNAME_INVALID: translatable("made out to another name"),
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: translatable(
    "its chain is incomplete, which browsers often forgive",
  ),
};

/** Only an error's code is passed on: its message may quote the server. */
export function noAnswer(error: unknown): NoAnswer {
  if (error instanceof NoAnswer) return error;
  const { code, name } = error as NodeJS.ErrnoException;
  if (code === "ETIMEDOUT") return new NoAnswer({ kind: "time-out", detail: code });
  const detail = name === "HTTPParserError" ? t("the answer is not HTTP") : (code ?? name);
  const words = PLAIN_WORDS[detail];
  return new NoAnswer({ kind: "connection", detail: words ? t(words) : detail });
}
