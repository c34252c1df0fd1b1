/** Servers on the loopback, and wires that lead nowhere else. */
import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";

const running = [];

export function stopMocks() {
  for (const stop of running.splice(0)) stop();
}

/** `requests` has all that came, and `sockets` every connection. */
export async function listening(server) {
  const [requests, sockets] = [[], []];
  server.on("request", (request) => requests.push(request));
  server.on("connect", (request) => requests.push(request));
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  running.push(() => server.close(sockets.forEach((socket) => socket.destroy())));
  const { port } = server.address();
  const asked = () => requests.map(({ method, url }) => `${method} ${url}`);
  return { port, origin: `http://127.0.0.1:${port}`, requests, sockets, asked };
}

/** `site` gives `[status, headers, body]` for a request. */
export function answering(site = () => [200]) {
  return (request, response) => {
    const [status, headers, body] = site(request);
    response.writeHead(status, headers).end(body);
  };
}

export const mockSite = (site) => listening(createServer(answering(site)));

/** It answers plain requests itself. Every tunnel leads to `tunnelPort` on the loopback, or is denied. */
export function mockProxy(site, tunnelPort) {
  const server = createServer(answering(site)).on("connect", (_request, socket) => {
    if (!tunnelPort) return socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(connect(tunnelPort, "127.0.0.1").on("error", () => {})).pipe(socket);
  });
  return listening(server);
}

/** Names come from a table, and every connection goes to one mock, whatever address it is meant for. */
export function standInWires(mock, names = {}) {
  const [resolved, dialed] = [[], []];
  return {
    resolved,
    dialed,
    async resolve(name) {
      resolved.push(name);
      if (!names[name]) throw new Error("ENOTFOUND");
      return typeof names[name] === "function" ? names[name]() : names[name];
    },
    connect(addresses, port) {
      dialed.push(`${addresses} ${port}`);
      return connect(mock.port, "127.0.0.1");
    },
  };
}

/** A self-signed certificate for 127.0.0.1, made afresh so that the repository holds no key. */
export function certificate() {
  function der(tag, ...parts) {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const { length } = body;
    const size =
      length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
    return Buffer.concat([Buffer.from([tag, ...size]), body]);
  }
  const sequence = (...parts) => der(0x30, ...parts);
  const oid = (hex) => der(6, Buffer.from(hex, "hex"));
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const ecdsaWithSha256 = sequence(oid("2a8648ce3d040302"));
  const name = sequence(der(0x31, sequence(oid("550403"), der(12, "mock"))));
  const altName = sequence(oid("551d11"), der(4, sequence(der(0x87, [127, 0, 0, 1]))));
  const content = sequence(
    der(0xa0, der(2, [2])),
    der(2, [1]),
    ecdsaWithSha256,
    name,
    sequence(der(0x17, "200101000000Z"), der(0x18, "99991231235959Z")),
    name,
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(altName)),
  );
  const signed = sequence(
    content,
    ecdsaWithSha256,
    der(3, [0], sign("sha256", content, privateKey)),
  );
  return {
    key: privateKey.export({ type: "pkcs8", format: "pem" }),
    cert: `-----BEGIN CERTIFICATE-----\n${signed.toString("base64").replace(/.{64}(?=.)/g, "$&\n")}\n-----END CERTIFICATE-----\n`,
  };
}
