import { z } from 'zod';
import { orderWorkflow } from '../../apps/api/index.ts';
import { rebuildLog } from '../../libs/engine/index.ts';
import { useWaybill } from '../support/waybill.ts';

const seen = [];
const sign = { from: 'placed', to: 'placed', data: z.object({ name: z.string() }), remember: 'signing' };
const waybill = useWaybill({
  workflows: [
    orderWorkflow.extend({
      events: { sign: [sign] },
      commands: { payment: { validatesWith: [({ remembered }) => void seen.push(remembered)] } },
    }),
  ],
});

it('folds what is remembered from the log, and erases it with the rest', async () => {
  const { api, sql, services } = waybill;
  const order = await api.place();
  const remembered = async () => (await api.tell(order, 'payments', { amount: 1, currency: 'USD' }), seen.at(-1));
  const { updated_at: at } = await api.move(order, 'sign', { name: 'Quillon' });
  const signing = { data: { name: 'Quillon' }, actor: 'key:admin', at, times: 1 };
  expect(await remembered()).toEqual({ signing });

  await sql(`UPDATE waybill.orders SET progress = progress::jsonb - 'memory' WHERE id = $1`, [order.id]);
  expect(await rebuildLog(services.engine)).toMatchObject({ repaired: 1 });
  expect(await remembered()).toEqual({ signing });

  await api.tell(await api.move(order, 'cancel', { reason: 'Twice' }), 'erase');
  expect(await remembered()).toEqual({});
  for (const { tablename } of await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'waybill'")) {
    expect(await sql(`SELECT 1 FROM waybill.${tablename} t WHERE t::text ILIKE '%quillon%'`)).toEqual([]);
  }
  expect((await api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
});

it("adds nothing to a plain order's events or row", async () => {
  const { api, sql } = waybill;
  const order = await api.orderIn('received');
  const rows = await sql('SELECT progress FROM waybill.orders WHERE id = $1', [order.id]);
  expect(JSON.stringify([rows, await api.events(order)])).not.toMatch(/"(memory|remembered|given)"/);
});
