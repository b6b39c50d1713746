import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  raw: string;
  body: { type: string; timestamp: string; data };
  /** Once it has been answered. */
  status?: number;
}

/** Returns a status, or nothing to leave the response open or to answer through `res`. */
type Respond = (request: Received, res: ServerResponse) => number | undefined | Promise<number | undefined>;

/** An HTTP server on loopback that keeps what it is sent. Set `respond` to change how it answers. */
export async function startReceiver(respond: Respond = () => 204) {
  const requests: Received[] = [];
  const server = createServer(async (req, res) => {
    const raw = await text(req).catch(() => undefined);
    if (raw === undefined) return;
    const request: Received = { path: req.url ?? '', headers: req.headers, raw, body: JSON.parse(raw) };
    requests.push(request);
    request.status = await receiver.respond(request, res);
    if (request.status) res.writeHead(request.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    respond,
    requests,
    /** The requests that were answered with a 2xx. */
    accepted: () => requests.filter(({ status = 500 }) => status < 300),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  return receiver;
}
