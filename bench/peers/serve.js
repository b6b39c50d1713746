import { createServer } from 'node:http';
import express from 'express';

/** Puts a peer behind the two routes that the load uses, and one that tells how far its hooks have come. */
export function serve({ place, advance, hooks }) {
  const reply = ({ id, state, version, contents }) => ({ id, state, version, ...contents });
  const app = express()
    .disable('etag')
    .disable('x-powered-by')
    .use(express.json())
    .post('/v1/orders/:id/transitions', async (req, res) => res.json(reply(await advance(req.params.id, req.body))))
    .post('/v1/orders', async (req, res) => res.status(201).json(reply(await place(req.body))))
    .get('/hooks', (_req, res) => res.json(hooks()))
    .get('/readyz', (_req, res) => res.json({}));
  createServer(app).listen(Number(process.env.PORT), '127.0.0.1');
}
