/** The only two ways out of this computer. Tests put stand-ins in their place. */
import { lookup } from "node:dns/promises";
import { connect, isIP, type Socket } from "node:net";

export interface Wires {
  resolve(name: string): Promise<string[]>;
  /** Connects to one of these IP addresses, and looks nothing up. */
  connect(addresses: readonly string[], port: number): Socket;
}

export const SYSTEM_WIRES: Wires = {
  resolve: async (name) => (await lookup(name, { all: true })).map(({ address }) => address),
  connect: (addresses, port) =>
    connect({
      // Node tries several addresses in turn only if they come from the look-up of a name.
      host: "judged.invalid",
      lookup: (_name, _options, done) => {
        const all = addresses.map((address) => ({ address, family: isIP(address) }));
        // Later, as a look-up would: a connection that fails at once must find its listeners.
        setImmediate(done, null, all);
      },
      port,
      autoSelectFamily: true,
      // Node's own quarter of a second gives up on servers that are merely far away.
      autoSelectFamilyAttemptTimeout: 3000,
    }),
};

/** The name or the IP address. `URL` has already put every odd spelling of an address into the usual one. */
export function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

export function portOf({ port, protocol }: URL): number {
  return Number(port || (protocol === "https:" ? 443 : 80));
}
