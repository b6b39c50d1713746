import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** Azure's host services, which are internal although their address is in a public range. */
const AZURE_HOST = '168.63.129.16';
/** The global IPv6 range. All other IPv6 addresses are local, multicast or unassigned. */
const GLOBAL = ipaddr.parseCIDR('2000::/3');
/** IPv4-mapped and NAT64 addresses end in an IPv4 address, and are judged by it. */
const CARRYING_V4 = ['::ffff:0:0/96', '64:ff9b::/96'].map((range) => ipaddr.parseCIDR(range));

/** Whether an IP address is on the public internet. Text that is not an address is not. */
export function isPublicAddress(text: string): boolean {
  // ipaddr.js would read the obsolete `::1.2.3.4` as IPv4-mapped.
  if (!isIP(text) || !ipaddr.isValid(text) || /^::\d+\./.test(text)) return false;
  const address = ipaddr.parse(text);
  if (address.kind() === 'ipv4') return address.range() === 'unicast' && text !== AZURE_HOST;
  if (CARRYING_V4.some((range) => address.match(range)))
    return isPublicAddress(address.toByteArray().slice(12).join('.'));
  return address.match(GLOBAL) && address.range() === 'unicast';
}
