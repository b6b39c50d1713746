import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { Problem } from '#orders';
import express from 'express';
import { answerClientError } from './client-error.ts';
import { bornWithPrototypes } from './prototypes.ts';
import type { Route } from './route.ts';
import { answerFailure, apiRouter, routerFor, type RouterOptions, type RouterParts } from './router.ts';

export interface ServerOptions extends RouterOptions {
  host: string;
  port: number;
  /** For a worker: only health and metrics. */
  probesOnly?: boolean;
}

export interface Listening {
  url: string;
  /** Takes no new request, and resolves when the requests in progress are answered. */
  close(): Promise<void>;
}

const DRAIN_MS = 15_000;

export async function listen(
  routes: Route[],
  parts: RouterParts & { draining: AbortSignal; drain(): void },
  { host, port, probesOnly, ...options }: ServerOptions,
): Promise<Listening> {
  const app = express().disable('x-powered-by').disable('etag');
  const probes = routes.filter(({ isProbe }) => isProbe);
  if (probesOnly) app.use(routerFor(probes, parts, options));
  else app.use(apiRouter(routes, parts, options)).get('/', (_, res) => res.redirect('admin/'));
  app.use((req) => {
    const hint = probesOnly ? 'A worker has /metrics, /healthz and /readyz.' : '/docs lists them.';
    throw new Problem('not_found', `No route takes ${req.method} at this path. ${hint}`);
  });
  app.use(answerFailure(parts.engine.logger));

  const server = createServer({ ...bornWithPrototypes(app), keepAliveTimeout: 65_000 }, (req, res) => {
    if (parts.draining.aborted) res.setHeader('Connection', 'close');
    app(req, res);
  });
  server.on('clientError', answerClientError);
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  await once(server.listen({ host, port, backlog: 4096 }), 'listening');
  const shown = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${shown}:${(server.address() as AddressInfo).port}`,
    close: () => (parts.drain(), drain(server, sockets)),
  };
}

async function drain(server: Server, sockets: Set<Socket>): Promise<void> {
  const sweep = setInterval(() => {
    server.closeIdleConnections();
    // Close connections that never sent a request. Browsers open them in advance, and Node does not count them as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }, 50);
  const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(cutOff);
}
