/** Keeps a dump from anyone out of this computer and its private networks. */
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

const NAT64 = ipaddr.IPv6.parseCIDR("64:ff9b::/96");
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR("2000::/3");

/** Whatever has a special purpose counts as local, not just the loopback, private and link-local ranges. */
export function isPublic(address: string): boolean {
  if (!isIP(address) || !ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  if (parsed instanceof ipaddr.IPv4) return parsed.range() === "unicast";
  // On a network without IPv4, this is how every IPv4 site is reached.
  if (parsed.match(NAT64)) return isPublic(parsed.toByteArray().slice(12).join("."));
  return parsed.match(GLOBAL_IPV6) && parsed.range() === "unicast";
}

/** For a name that only a proxy can look up: whether it has no domain, or one that is not public. */
export function isLocalName(name: string): boolean {
  return /^[^.]*$|\.(?:localhost|localdomain|local|internal|intranet|lan|home|corp|home\.arpa)$/.test(
    name.replace(/\.+$/, ""),
  );
}
