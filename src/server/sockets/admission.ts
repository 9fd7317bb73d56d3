// Who may connect: by the origin of their page, and by what their address is using already.
import type { IncomingMessage } from 'node:http';
import { isIPv6, SocketAddress } from 'node:net';
import { quote } from '../../game/error.js';
import type { Settings } from '../config/options.js';

/**
 * A forwarding header's value, as the outermost trusted proxy set it. Each proxy appends to the header
 * or replaces it, and any earlier entries come from the client and cannot be trusted.
 */
function forwarded(
  { headers }: IncomingMessage,
  name: 'for' | 'host',
  proxies = 1,
): string | undefined {
  return headers[`x-forwarded-${name}`]?.toString().split(',').slice(-proxies)[0].trim();
}

export function addressOf(request: IncomingMessage, { proxies }: Settings): string {
  return addressGroupOf(
    (proxies && forwarded(request, 'for', proxies)) || request.socket.remoteAddress,
  );
}

/** What limits are counted by: an IPv4 address, or the /64 that one IPv6 subscriber is given. */
export function addressGroupOf(given = ''): string {
  // Some proxies add the port.
  const address = given.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3').replace(/%.*/, '');
  if (!isIPv6(address)) return address;

  const shortest = new SocketAddress({ address, family: 'ipv6' }).address;
  const [, mapped] = /^::ffff:([\d.]+)$/.exec(shortest) ?? [];
  const [head, tail = []] = shortest.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return mapped ?? `${groups.slice(0, 4).join(':')}::/64`;
}

/** A line for the log, if the page's origin may not connect. A program sends none, and could send any. */
export function originProblem(
  request: IncomingMessage,
  { origins, proxies }: Settings,
): string | undefined {
  const { origin, host } = request.headers;
  if (origin === undefined || origins.includes(origin.toLowerCase())) return undefined;
  const isOwn = (name?: string): boolean => URL.canParse(origin) && new URL(origin).host === name;
  const outerHost = forwarded(request, 'host', proxies || 1);
  if (isOwn((proxies && outerHost) || host)) return undefined;

  const advice = isOwn(outerHost)
    ? '--trust-proxy, if a proxy of yours is in front'
    : '--origin and its address';
  return `Refused a page from ${quote(origin === 'null' ? 'file://' : origin)}. To let it in, add ${advice}.`;
}

/** A line for the log, about an address that has met one of its limits. */
export function limitProblem(request: IncomingMessage, settings: Settings, limit: string): string {
  const hops = request.headers['x-forwarded-for']?.toString().split(',').length ?? 0;
  const advice =
    hops <= settings.proxies
      ? `To allow more, use --limit ${limit}=N.`
      : settings.proxies === 0
        ? 'Behind a proxy every player counts as that address, until you add --trust-proxy.'
        : `If that is a proxy of yours, such as a CDN, use --trust-proxy=${settings.proxies + 1}. If not, use --limit ${limit}=N.`;
  return `Refused ${quote(addressOf(request, settings))}, which has met ${limit}. ${advice}`;
}
