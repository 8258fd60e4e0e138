import { isIP, isIPv4, isIPv6 } from 'node:net';
import { IPv6 } from 'ipaddr.js';

/** An address, or a range such as `10.0.0.0/8`, but not the range of all addresses. */
export function toRange(text: string): string | undefined {
  const [, address = '', bits = '1'] = /^([\da-f.:]+)(?:\/([1-9]\d*))?$/i.exec(text) ?? [];
  return isIP(address) && Number(bits) <= (isIPv4(address) ? 32 : 128) ? text : undefined;
}

/** Whether an address or a host's name can only mean this machine. */
export function isLoopback(host: string): boolean {
  if (host.toLowerCase() === 'localhost' || host === '::1') return true;
  const address = host.replace(/^::ffff:/i, '');
  return isIPv4(address) && address.startsWith('127.');
}

/** As a browser writes it, or undefined for more or less than a scheme, a host and a port. */
export function toOrigin(text: string): string | undefined {
  if (!/^[a-z][a-z\d+.-]*:\/\/[^/\\?#@*\s]+\/?$/i.test(text) || !URL.canParse(text)) return;
  const { protocol, host } = new URL(text);
  return `${protocol}//${host}`;
}

/**
 * What a client's rate limits count under. It leaves out what the client can vary at will: the
 * port that some proxies forward, and the host's half of an IPv6 address.
 */
export function networkOf(forwarded: string): string {
  if (isIPv4(forwarded)) return forwarded;
  const [, v4, v6] = /^(?:([\d.]+):\d+|\[(.+)\](?::\d+)?)$/.exec(forwarded) ?? [];
  const address = v4 ?? v6 ?? forwarded;
  if (isIPv4(address)) return address;
  if (!isIPv6(address) || !IPv6.isValid(address)) return 'unknown';
  const parsed = IPv6.parse(address);
  if (parsed.isIPv4MappedAddress()) return parsed.toIPv4Address().toString();
  return `${new IPv6([...parsed.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}
