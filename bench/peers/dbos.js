// DBOS Transact, one workflow for each command: a step for the transition and a step for its no-op hook.
// Placing an order has no hook, so it is a bare INSERT. No event log is kept beside DBOS's own record of steps.
import { DBOS } from '@dbos-inc/dbos-sdk';
import pg from 'pg';
import { advanced, decide, newOrder, POOL_SIZE } from './order.js';
import { serve } from './serve.js';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: POOL_SIZE, idleTimeoutMillis: 0 });
await pool.query('CREATE TABLE IF NOT EXISTS orders (id uuid PRIMARY KEY, state text, version int, contents jsonb)');

let hooksRun = 0;

const transition = DBOS.registerStep(
  async (id, command) => {
    const { rows } = await pool.query({ name: 'load', text: 'SELECT * FROM orders WHERE id = $1' }, [id]);
    const order = advanced(rows[0], decide(rows[0], command).to);
    const text = 'UPDATE orders SET state = $2, version = $3 WHERE id = $1 AND version = $3 - 1';
    const { rowCount } = await pool.query({ name: 'advance', text }, [id, order.state, order.version]);
    if (rowCount === 0) throw new Error('The order changed meanwhile');
    return order;
  },
  { name: 'transition' },
);
const hook = DBOS.registerStep(async () => void hooksRun++, { name: 'hook' });
const advance = DBOS.registerWorkflow(
  async (id, command) => {
    const order = await transition(id, command);
    await hook();
    return order;
  },
  { name: 'advance' },
);

DBOS.setConfig({
  name: 'orders',
  systemDatabaseUrl: process.env.DATABASE_URL,
  systemDatabasePoolSize: POOL_SIZE,
  runAdminServer: false,
  logLevel: 'error',
});
await DBOS.launch();

serve({
  async place(contents) {
    const order = newOrder(contents);
    const values = [order.id, order.state, order.version, order.contents];
    await pool.query({ name: 'place', text: 'INSERT INTO orders VALUES ($1, $2, $3, $4)' }, values);
    return order;
  },
  advance,
  hooks: () => ({ waiting: 0, run: hooksRun }),
});
