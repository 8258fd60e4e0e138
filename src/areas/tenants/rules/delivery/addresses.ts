import { isIP } from 'node:net';
import ipaddr, { type IPv4, type IPv6 } from 'ipaddr.js';

/** The one block of IPv6 from which public addresses are handed out. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

/** Whether a webhook may go to an IP address: a public one, or one in the operator's ranges. */
export function isPermitted(text: string, allowedRanges: readonly string[]): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = unwrap(ipaddr.process(text));
  const isIn = (range: [IPv4 | IPv6, number]): boolean =>
    address.kind() === range[0].kind() && address.match(range);

  if (allowedRanges.some((range) => isIn(ipaddr.parseCIDR(range)))) return true;
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(GLOBAL_IPV6));
}

/** A NAT64 gateway would pass the request on to the IPv4 address in the last four bytes. */
function unwrap(address: IPv4 | IPv6): IPv4 | IPv6 {
  const isTranslated = address.kind() === 'ipv6' && address.match(NAT64);
  return isTranslated ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}

/** Whether a URL spells out an address that is not permitted. A name is judged once resolved. */
export function spellsRefusedAddress({ hostname }: URL, allowedRanges: readonly string[]): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !isPermitted(host, allowedRanges);
}
