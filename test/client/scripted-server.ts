import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export type Reply = (response: ServerResponse) => void;

export interface ScriptedServer {
  url: string;
  requests: { method?: string; url?: string; headers: IncomingHttpHeaders; body: string }[];
  close(): void;
}

/** Answers each request with the next reply, and with the last one from then on. It plays faults that Waybill will not. */
export async function scriptedServer(...replies: Reply[]): Promise<ScriptedServer> {
  const requests: ScriptedServer['requests'] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    (replies[requests.length - 1] ?? replies.at(-1))?.(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}

export const json =
  (body: unknown): Reply =>
  (response) =>
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(body));

export const problem =
  (status: number, code: string, headers: Record<string, string> = {}): Reply =>
  (response) =>
    response
      .writeHead(status, { 'Content-Type': 'application/problem+json', ...headers })
      .end(JSON.stringify({ type: 'about:blank', title: code, status, code, detail: `It is ${code}.` }));

export const hangUp: Reply = (response) => response.destroy();

export const silence: Reply = () => undefined;

/** Sends the start of a reply, and then cuts the connection. */
export const breakOff =
  (start: string | Buffer): Reply =>
  (response) =>
    response.write(start, () => response.destroy());
