// The ceiling: node:http with the orders in memory. A command signs an event, and is answered once the event, the
// order's row and a hook are committed. Whatever arrives during one write goes into the next, as one statement.
import { createHmac, randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import pg from 'pg';
import { Batcher } from '../../dist/db/batcher.js';
import { advanced, decide, newOrder, POOL_SIZE } from './order.js';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: POOL_SIZE });
await pool.query(`
  CREATE TABLE orders (id uuid PRIMARY KEY, version integer, state text, head text, contents json) WITH (fillfactor = 80);
  CREATE TABLE events (order_id uuid, version integer, type text, data json, signature text, PRIMARY KEY (order_id, version));
  CREATE TABLE hooks (order_id uuid, version integer, hook text, PRIMARY KEY (order_id, version))`);

const WRITE = `
  WITH batch AS (
    SELECT * FROM json_to_recordset($1) AS w (id uuid, version integer, state text, head text, data json, hook text)
  ), appended AS (
    INSERT INTO events SELECT id, version, 'order.' || state, data, head FROM batch
  ), queued AS (
    INSERT INTO hooks SELECT id, version, hook FROM batch WHERE hook IS NOT NULL
  )
  INSERT INTO orders SELECT id, version, state, head, data FROM batch
  ON CONFLICT (id) DO UPDATE SET version = excluded.version, state = excluded.state, head = excluded.head`;

const writes = new Batcher(async (batch) => {
  await pool.query(WRITE, [JSON.stringify(batch)]);
  return batch;
});
const key = randomBytes(32);
const orders = new Map();

async function write(order, data, hook) {
  const { id, version, state } = order;
  const head = createHmac('sha256', key)
    .update(JSON.stringify([id, version, state, data, order.head]))
    .digest('hex');
  await writes.add({ id, version, state, head, data, hook });
  if (state === 'received') orders.delete(id);
  else orders.set(id, Object.assign(order, { head }));
  return JSON.stringify({ id, state, version, ...order.contents });
}

function command(id, body) {
  if (!id) return write(newOrder(body), body);
  const { to, hook } = decide(orders.get(id), body);
  return write(advanced(orders.get(id), to), body.data ?? {}, hook);
}

createServer((req, res) => {
  if (req.method === 'GET') return res.end('{}');
  const id = req.url.split('/')[3];
  let body = '';
  req.on('data', (chunk) => (body += chunk));
  req.on('end', async () => {
    const reply = await command(id, JSON.parse(body));
    res.writeHead(id ? 200 : 201, { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(reply) });
    res.end(reply);
  });
}).listen(Number(process.env.PORT), '127.0.0.1');
