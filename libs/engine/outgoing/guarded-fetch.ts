import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import type { Fetch } from './fetch-reply.ts';
import { hostOf, type Targets } from './target.ts';

/**
 * A `fetch` that connects only to the addresses that `targets` allows, and otherwise throws `PrivateTarget`. It follows no
 * redirect, and its body must be text. Node's own `fetch` cannot be told how to look a name up.
 */
export function guardedFetch(targets: Targets): Fetch {
  // Its own agents, since a connection that is kept alive is not looked up again.
  const options = { keepAlive: true, timeout: 2000, lookup: targets.lookup };
  const [plain, secure] = [new http.Agent(options), new https.Agent(options)];
  return async (address, { method, headers, body, signal }) => {
    const url = new URL(address);
    // A socket looks up names only.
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
