import pg from 'pg';
import { findEvents } from '#db';
import { tamper } from '../log/tamper.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });
const cleanUp = useCleanUp();

describe('a command that the coordinator has committed and its worker has not', () => {
  /** Makes the worker look as it does in that moment. With `arrives`, it commits as soon as someone waits for it. */
  async function halfCommitted({ arrives }: { arrives: boolean }) {
    const { api, services } = waybill;
    const { id } = await api.place();
    const amend = () => api.request('PATCH', `/v1/orders/${id}`, { metadata: { a: 1 } }, { 'idempotency-key': id });
    const keep = (name: string, rows: string) =>
      `DROP TABLE IF EXISTS ${name}; CREATE TABLE ${name} AS SELECT * FROM ${rows}`;
    const become = (name: string) => `DELETE FROM orders WHERE id = :id; INSERT INTO orders TABLE ${name}`;
    await tamper(waybill, id, keep('old_row', 'orders WHERE id = :id'));
    const { body: amended } = await amend();
    await tamper(waybill, id, keep('new_row', 'orders WHERE id = :id'));
    await tamper(waybill, id, keep('new_event', 'events WHERE order_id = :id AND seq = 2'));
    await tamper(waybill, id, `DELETE FROM events WHERE order_id = :id AND seq = 2; ${become('old_row')}`);

    const { pool } = services.engine.database;
    const query = pool.query.bind(pool);
    let pending = arrives;
    pool.query = async (text, values) => {
      const result = await query(text, values);
      if (pending && String(text).includes("progress -> 'seq'")) {
        pending = false;
        await tamper(waybill, id, `INSERT INTO events TABLE new_event; ${become('new_row')}`);
      }
      return result;
    };
    await cleanUp({ stop: () => delete pool.query });
    return { id, amend, amended };
  }

  it('is repeated with its own reply', async () => {
    const { amend, amended } = await halfCommitted({ arrives: true });
    expect((await amend()).body).toEqual(amended);
  });

  it('is never repeated with an older reply, however long the worker takes', async () => {
    const { amend } = await halfCommitted({ arrives: false });
    expect((await amend()).status).toBe(503);
  });

  it('does not look like damage', async () => {
    const { id } = await halfCommitted({ arrives: true });
    expect(await waybill.services.engine.orders.verify(id)).toEqual({ ok: true, problems: [] });
  });

  it('is found by the feed and by webhooks', async () => {
    const { id } = await halfCommitted({ arrives: true });
    const { pool } = waybill.services.engine.database;
    expect(await findEvents(pool, [{ order_id: id, seq: 2 }])).toMatchObject([{ type: 'order.amended' }]);
  });
});

it('lets an open transaction hold up its own order alone, and only for the limit on lock waits', async () => {
  const { api, services, databaseUrl } = waybill;
  const [held, ...others] = await Promise.all(Array.from({ length: 20 }, () => api.place()));
  const transaction = new pg.Client(databaseUrl);
  await transaction.connect();
  await cleanUp({ stop: () => transaction.end() });
  await transaction.query('BEGIN');
  await services.engine.orders.amend(held.id, { metadata: { by: 'transaction' } }, { transaction });

  const amend = ({ id }) => api.patch(`/v1/orders/${id}`, { metadata: { by: 'request' } });
  const [blocked, ...replies] = await Promise.all([held, ...others].map(amend));
  expect(replies.map(({ status }) => status)).toEqual(others.map(() => 200));
  expect(blocked.body).toMatchObject({ detail: expect.stringContaining('Another transaction holds this order') });
  await transaction.query('COMMIT');
  expect((await api.order(held)).metadata).toEqual({ by: 'transaction' });
});
