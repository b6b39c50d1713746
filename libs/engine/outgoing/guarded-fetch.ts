import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import type { Fetch } from './fetch-reply.ts';
import { hostOf, type Targets } from './target.ts';

/**
 * A `fetch` that connects only to addresses that `targets` allows, and otherwise throws `PrivateTarget`. It follows no
 * redirect, and its body must be text. Node's own `fetch` is not used, because it takes no `lookup` function.
 */
export function guardedFetch(targets: Targets): Fetch {
  // It has its own agents, because a shared agent could reuse a connection whose address was never checked.
  const options = { keepAlive: true, timeout: 2000, lookup: targets.lookup };
  const [plain, secure] = [new http.Agent(options), new https.Agent(options)];
  return async (address, { method, headers, body, signal }) => {
    const url = new URL(address);
    // A socket does not call `lookup` for an IP address, so check it here.
    if (isIP(hostOf(url))) await targets.resolve(hostOf(url));
    const [client, agent] = url.protocol === 'https:' ? [https, secure] : [http, plain];
    const sent = { 'user-agent': 'Waybill', ...Object.fromEntries(new Headers(headers)) };
    const reply = await new Promise<IncomingMessage>((resolve, reject) => {
      const request = client.request(url, { method, headers: sent, agent, signal: signal ?? undefined }, resolve);
      request.on('error', reject).end(body);
    });
    const received = new Headers(Object.entries(reply.headers).map(([name, value]) => [name, String(value)]));
    return { status: reply.statusCode ?? 0, headers: received, body: reply };
  };
}
