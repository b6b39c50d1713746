// DATABASE_URL=postgres://… WAYBILL_SECRET=… STAFF_TOKEN=… npx tsx examples/shop/server.ts
import express from 'express';
import pg from 'pg';
import { createWaybill, Problem } from 'waybill';

const { DATABASE_URL, WAYBILL_SECRET = '', STAFF_TOKEN, PORT = '4000' } = process.env;

const pool = new pg.Pool({ connectionString: DATABASE_URL }).on('error', console.error);
await pool.query(`
  CREATE TABLE IF NOT EXISTS stock (sku text PRIMARY KEY, name text, price integer, units integer CHECK (units >= 0));
  INSERT INTO stock VALUES ('POT-204', 'Cast iron teapot', 5400, 3) ON CONFLICT DO NOTHING`);

const waybill = await createWaybill({ database: pool, secret: WAYBILL_SECRET });
const app = express().use(express.json());

// The order and the shop's own row are committed together, or neither is.
app.post('/checkout', async (req, res) => {
  const { sku, quantity } = req.body ?? {};
  const transaction = await pool.connect();
  try {
    await transaction.query('BEGIN');
    const [product] = (await transaction.query('SELECT name, price FROM stock WHERE sku = $1', [sku])).rows;
    const lines = [{ sku, name: product?.name, quantity, unit_price: product?.price }];
    const order = await waybill.orders.place({ currency: 'EUR', lines }, { actor: 'checkout', transaction });
    await transaction.query('UPDATE stock SET units = units - $2 WHERE sku = $1', [sku, quantity]);
    await transaction.query('COMMIT');
    res.status(201).json(order);
  } catch (error) {
    await transaction.query('ROLLBACK');
    if (error instanceof Problem) res.status(error.status).json({ message: error.message });
    else if ((error as pg.DatabaseError).code === '23514') res.status(409).json({ message: 'Out of stock' });
    else throw error;
  } finally {
    transaction.release();
  }
});

// Waybill's whole API, behind the shop's own sign-in.
const isStaff = (req: express.Request) => STAFF_TOKEN && req.get('x-staff-token') === STAFF_TOKEN;
app.use(
  '/fulfilment',
  waybill.router({ authenticate: (req) => (isStaff(req) ? { actor: 'staff', role: 'operator' } : null) }),
);

waybill.worker.start();
const server = app.listen(Number(PORT), '127.0.0.1', () => {
  console.log(`The shop is listening on http://127.0.0.1:${(server.address() as { port: number }).port}`);
});

process.once('SIGTERM', () => server.close(() => void waybill.close().then(() => pool.end())));
