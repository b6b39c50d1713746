import { createClient } from '#client';
import { defineCommand, orderWorkflow } from '../../apps/api/index.ts';
import { z } from 'zod';
import { eventSentence } from '../../apps/admin/log/event-sentence.ts';
import { eventTypes } from '../../apps/admin/log/event-types.ts';
import { succeeded } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

const data = z.object({ serial: z.string(), event: z.string(), from: z.string(), to: z.string(), shipment: z.int() });
const waybill = useWaybill({
  workflows: [orderWorkflow.extend({ commands: { record_serial: defineCommand({ data, remember: 'serial' }) } })],
});

test("the console's log has a sentence and a filter for each event of an order that ships in parts and comes back", async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid');
  const post = (path: string, body = {}) =>
    succeeded(api.post(`/v1/orders/${order.id}/${path}`, body, { prefer: 'wait=20' }));
  const [lines, money] = [[{ line: 0, quantity: 1 }], { amount: 100, currency: 'USD' }];
  await post('shipments', { lines });
  for (let step = 0; step < 3; step++) await post('transitions', { event: 'advance_order', shipment: 2 });
  await post('returns', { lines, reason: 'Chipped' });
  await post('returns/1/receive');
  await post('payments', { ...money, reference: 'TIP' });
  await post('edits', { credit: lines, refund: money, reason: 'Chipped' });

  const events = await api.events(order);
  const sentences = events
    .filter(({ type }) => !type.startsWith('hook.'))
    .map((event) => eventSentence(event, new Map([['USD', 2]])));
  expect(sentences.slice(2)).toEqual([
    'Shipment 2 began with 1 unit from shipment 1',
    'Shipment 2: Paid → Assembled · Parcels: 1',
    'Shipment 2: Assembled → Packaged',
    'Shipment 2: Packaged → Shipped',
    'Return 1 was requested, of 1 unit · Chipped',
    'Return 1 came back, with 1 unit',
    'Received $1.00 (TIP)',
    'Edited: credited 1 unit · Chipped',
    'Refunded $1.00 · Chipped',
  ]);
  const client = createClient({ url: api.url, key: api.key });
  const type = eventTypes((await api.get('/v1/workflows')).body.data).join();
  expect(await client.events.list({ type }).all()).toEqual(events);
});

test("the console's log offers a team's own command, and shows all of its fields until they are erased", async () => {
  const { api } = waybill;
  const client = createClient({ url: api.url, key: api.key });
  const { id } = await api.place();
  const sent = { serial: '<b>A-1</b>', event: 'swap', from: 'bench', to: 'shelf', shipment: 7 };
  await client.orders.command(id, 'record_serial', { data: sent });
  const type = 'command.record_serial';
  const sentences = async () => (await client.events.list({ type }).all()).map((one) => eventSentence(one, new Map()));

  expect(eventTypes(await client.workflows().all())).toContain(type);
  expect(await sentences()).toEqual([
    'Record serial · Serial: <b>A-1</b> · Event: swap · From: bench · To: shelf · Shipment: 7',
  ]);
  await client.orders.transition(id, { event: 'cancel', data: { reason: 'Ordered twice' } }, { wait: 20 });
  await client.orders.erase(id);
  expect(await sentences()).toEqual(['Record serial']);
});
