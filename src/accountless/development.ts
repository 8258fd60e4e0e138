import { isLoopback } from '../server/addresses';
import type { Caller } from '../server/caller';
import type { AccountlessSettings } from './settings';

const FORWARDING_HEADER = /forwarded|^via$|-(real|client|connecting)-ip$|^x-envoy-/;

export function isProduction(nodeEnv: string | undefined): boolean {
  return nodeEnv?.trim().toLowerCase() === 'production';
}

/** Why this server takes no development token and shows no console; undefined if it does. */
export function whyDevelopmentIsOff({
  config,
  host,
  nodeEnv,
}: AccountlessSettings): string | undefined {
  if (config.developmentKey === undefined) return 'usher.yml has no "developmentKey"';
  if (isProduction(nodeEnv)) return 'NODE_ENV is "production"';
  return isLoopback(host) ? undefined : 'HOST is not a loopback address';
}

/** Why a request may have come from beyond this machine; undefined if nothing says so. */
export function whyNotLocal({
  address,
  headers,
}: Pick<Caller, 'address' | 'headers'>): string | undefined {
  // First, because behind a trusted proxy such a header supplies the address.
  const forwarding = Object.keys(headers).find((name) => FORWARDING_HEADER.test(name));
  if (forwarding) return `the request has the forwarding header "${forwarding.slice(0, 50)}"`;
  if (!isLoopback(address)) return 'the request does not come from a loopback address';
  // Another name may be a proxy's, or a web page's that was made to resolve to this machine.
  const [, v6, name] = /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(headers.host ?? '') ?? [];
  return isLoopback(v6 ?? name ?? '') ? undefined : 'the request\'s "Host" is not loopback';
}
