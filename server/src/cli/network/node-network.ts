/** The network as Node reaches it. Only probing loads it, and its libraries. */
import type { Socket } from "node:net";
import { Client, type Dispatcher } from "undici";
import { name, version } from "../../../../package.json";
import { withoutFragment } from "../../jobs/probe/addresses";
import { NoAnswer, type Answer, type Method, type Network } from "../../jobs/probe/network";
import { Dialer, noAnswer } from "./dialer";
import { Proxies, type Environment, type Proxy } from "./proxies";
import { portOf, SYSTEM_WIRES, type Wires } from "./wires";

/** Common firewall rules turn away agents with “link” or “bot” in their name, and requests without Accept. */
const AGENT = { "user-agent": `${name}/${version}` };
const HEADERS = { ...AGENT, accept: "*/*", "accept-encoding": "identity" };
const MAX_HEAD_BYTES = 64 * 1024;

export class NodeNetwork implements Network {
  private readonly proxies: Proxies;

  constructor(
    private readonly allowLocal: boolean,
    environment: Environment,
    private readonly wires: Wires = SYSTEM_WIRES,
  ) {
    this.proxies = new Proxies(environment);
  }

  async request(method: Method, address: URL, signal: AbortSignal): Promise<Answer> {
    const dialer = new Dialer(this.wires, this.allowLocal, signal);
    const proxy = this.proxies.for(address);
    // Proxies commonly allow tunnels to port 443 alone, so plain HTTP is handed to them as it is.
    const forwarder = address.protocol === "http:" ? proxy : undefined;
    const open = async (): Promise<Socket> => {
      if (!proxy) return dialer.toSite(address);
      if (forwarder) return dialer.toProxy(proxy.address, address);
      return dialer.secured(await tunnel(dialer, proxy, address, signal), address);
    };
    try {
      const answer = answerOf(
        await clientOn(open, address, signal).request({
          method,
          path: forwarder ? withoutFragment(address) : address.pathname + address.search,
          headers: { host: address.host, ...HEADERS, ...forwarder?.headers },
          reset: true,
        }),
      );
      if (forwarder && isProxyError(answer))
        throw new NoAnswer({ kind: "proxy-status", detail: answer.status });
      return answer;
    } catch (error) {
      throw noAnswer(error);
    }
  }
}

/** A client for one request, so that every request passes the guard. The job keeps the time. */
function clientOn(open: () => Promise<Socket>, address: URL, signal: AbortSignal): Client {
  signal.throwIfAborted();
  const client = new Client(address.origin, {
    connect: (_options, done) =>
      void open().then(
        (socket) => done(null, socket),
        (error) => done(noAnswer(error), null),
      ),
    maxHeaderSize: MAX_HEAD_BYTES,
    headersTimeout: 0,
    bodyTimeout: 0,
  });
  signal.addEventListener("abort", () => void client.destroy());
  return client;
}

async function tunnel(
  dialer: Dialer,
  proxy: Proxy,
  site: URL,
  signal: AbortSignal,
): Promise<Socket> {
  const host = `${site.hostname}:${portOf(site)}`;
  const client = clientOn(() => dialer.toProxy(proxy.address, site), proxy.address, signal);
  const { statusCode, socket } = await client.connect({
    path: host,
    headers: { host, ...AGENT, ...proxy.headers },
  });
  if (statusCode >= 300) throw new NoAnswer({ kind: "proxy-status", detail: statusCode });
  return socket as Socket;
}

function answerOf({ statusCode, headers, body }: Dispatcher.ResponseData): Answer {
  // A body that nobody reads is cut off, which is no failure.
  body.on("error", () => {});
  async function* chunks(): Answer["body"] {
    try {
      yield* body;
    } catch (error) {
      throw noAnswer(error);
    }
  }
  const firsts = Object.entries(headers).map(([key, value]) => [key, [value].flat()[0]] as const);
  return { status: statusCode, headers: Object.fromEntries(firsts), body: chunks() };
}

/** Not every proxy marks its own errors, so those of a gateway do not count as the site's answer either. */
function isProxyError({ status, headers }: Answer): boolean {
  const isMarked = headers["x-squid-error"] || /;\s*error=/.test(headers["proxy-status"] ?? "");
  const isGateway = [502, 503, 504].includes(status) && !headers["retry-after"];
  return status === 407 || isGateway || (status >= 400 && Boolean(isMarked));
}
