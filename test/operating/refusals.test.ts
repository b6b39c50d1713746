import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { defineCommand, orderWorkflow } from '../../apps/api/index.ts';
import { reasonsIn, rehearse } from '#engine';
import { Errors } from '#validation';
import { wooBody } from '../../libs/intake/fixtures/shops.ts';
import { paymentFor, TWO_LINES, units } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound } from '../support/inbound.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint, quickly } from '../webhooks/set-up.ts';
import { scrape } from './scrape.ts';

let race: (() => Promise<unknown>) | undefined;

async function inStock({ metadata, shipment }, errors) {
  const rival = race;
  race = undefined;
  await rival?.();
  if (!metadata.soldOut || (metadata.soldOut !== true && metadata.soldOut !== shipment)) return;
  errors.add('lines[0]', 'out_of_stock');
  errors.add('lines[1]', 'out_of_stock');
  errors.add('base', `Ask ${metadata.buyer}`);
}
const notTagged = ({ tags }) => !tags.includes('stop');
const notFromWoo = ({ shop, total }, errors) => {
  if (shop.name === 'woocommerce') errors.add('total', total ? 'not_wanted' : 'blank');
};

const workflow = orderWorkflow.extend({
  events: {
    advance_order: [{ from: 'paid', to: 'assembled', validatesWith: [inStock, ({ metadata }) => !metadata.odd] }],
  },
  commands: {
    place: { validatesWith: [notFromWoo] },
    engrave: defineCommand({ data: z.object({ text: z.string() }), validatesWith: [inStock, notTagged] }),
  },
});
const impatient = orderWorkflow.extend({
  name: 'impatient',
  deadlines: { placed: { after: 1, event: 'advance_order' } },
});
const waybill = useWaybill({
  projections: { idle: { reset: () => undefined, apply: () => undefined } },
  workflows: [workflow, impatient],
  inbound,
  webhooks: quickly,
});
const using = useCleanUp();
const assemble = { event: 'advance_order', to: 'assembled' };

/** What `act` adds to the two counters, as `command gate` and `command gate reason`. */
async function counted(act: () => Promise<unknown>) {
  const before = await scrape(waybill.api);
  await act();
  const risen = Object.entries(await scrape(waybill.api)).filter(
    ([name, count]) => name.startsWith('waybill_refusals_by_') && count !== before[name],
  );
  const labelsOf = (name: string) => [...name.matchAll(/"(.*?)"/g)].map(([, label]) => label).join(' ');
  return Object.fromEntries(risen.map(([name, count]) => [labelsOf(name), count - (before[name] ?? 0)]));
}

const IN_STOCK = { 'transition inStock': 1, 'transition inStock out_of_stock': 1, 'transition inStock other': 1 };

test('a command counts once for each gate and reason, and a gate without a name is known by its place', async () => {
  const order = await waybill.api.orderIn('paid', { metadata: { soldOut: true, odd: true, buyer: 'Somebody' } });
  expect(await counted(() => waybill.api.send(order, assemble))).toEqual({
    ...IN_STOCK,
    'transition advance_order:paid:assembled#6': 1,
    'transition advance_order:paid:assembled#6 refused_by': 1,
  });
});

test.each([true, 2])('a split order counts once, when the shipments that are refused are %s', async (soldOut) => {
  const order = await waybill.api.orderIn('paid', { ...TWO_LINES, metadata: { soldOut } });
  await waybill.api.tell(order, 'shipments', { lines: units([1, 2]) });
  expect(await counted(() => waybill.api.send(order, assemble))).toEqual(IN_STOCK);
});

test("a schema and Waybill's own rules are told from gates, and add no caller's text", async () => {
  const { api } = waybill;
  const held = await api.orderIn('paid');
  await api.tell(held, 'holds', { reason: 'fraud' });
  const act = async () => {
    await api.send(held, assemble);
    await api.ask(held, 'commands/engrave', { data: {} });
    await api.ask(held, 'commands/made_up', {});
  };
  expect(await counted(act)).toEqual({
    'transition (waybill)': 1,
    'transition (waybill) held': 1,
    'command.engrave (data)': 1,
    'command.engrave (data) blank': 1,
  });
});

test('dry runs, rehearsals and the list of next transitions count nothing', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid', { metadata: { soldOut: true } });
  const act = async () => {
    expect((await api.post(`/v1/orders/${order.id}/transitions?dry_run=true`, assemble)).status).toBe(422);
    expect(JSON.stringify((await api.get(`/v1/orders/${order.id}/transitions`)).body)).toContain('out_of_stock');
    const strict = workflow.extend({ version: 2, commands: { place: { validatesWith: [() => false] } } });
    expect(JSON.stringify(await rehearse(waybill.services.engine, {}, { workflow: strict }))).toContain(order.id);
  };
  expect(await counted(act)).toEqual({});
});

test('a command that loses a race counts once, by its last verdict', async () => {
  const order = await waybill.api.place();
  race = () => waybill.api.tell(order, 'tags', { add: ['stop'] });
  expect(await counted(() => waybill.api.ask(order, 'commands/engrave', { data: { text: 'Hi' } }))).toEqual({
    'command.engrave notTagged': 1,
    'command.engrave notTagged refused_by': 1,
  });
});

test("a deadline's refusal and a shop's are counted", async () => {
  const { api } = waybill;
  const act = async () => {
    await api.place({ workflow: 'impatient' });
    await deliver(api, 'woocommerce', 'order.created', wooBody(1));
    await eventually(async () => expect(Object.keys(await scrape(api)).join()).toContain('command="deadline"'));
  };
  expect(await counted(act)).toEqual({
    'deadline PaymentValidator': 1,
    'deadline PaymentValidator blank': 1,
    'shop_delivery notFromWoo': 1,
    'shop_delivery notFromWoo not_wanted': 1,
  });
});

test.each([
  ['out_of_stock', {}, 'out_of_stock'],
  ['blank', {}, 'blank'],
  ['embargoed', { message: 'cannot go there' }, 'embargoed'],
  ['smith', {}, 'other'],
  ['Ask Smith', {}, 'other'],
  ['order_1001', {}, 'other'],
  ['very_'.repeat(9), {}, 'other'],
])('the error %j with %j has the reason %s', (type, options, reason) => {
  expect(reasonsIn('wording', [new Errors().add('base', type, options)])).toEqual([reason]);
});

test('a gate has at most 200 reasons besides "other"', () => {
  const letters = (number: number) => String(number).replace(/\d/g, (digit) => 'abcdefghij'[digit]);
  const errors = Array.from({ length: 300 }, (_, index) => new Errors().add('base', `no_${letters(index)}`));
  expect(reasonsIn('inventive', errors).slice(199)).toEqual(['no_bjj', 'other']);
});

test('the manual lists every metric that is served, with its type and its labels', async () => {
  const { api, services } = waybill;
  const order = await api.orderIn('paid');
  await api.send(await api.place(), { event: 'advance_order', data: paymentFor({ ...order, total: 1 }) });
  const receiver = await using(startReceiver());
  const endpoint = await using(addEndpoint(api, receiver));
  await api.place();
  await endpoint.reaches('succeeded');

  const text = await services.metrics.scrape();
  const served = [...text.matchAll(/^# TYPE (\w+) (\w+)$/gm)].map(([, name, type]) => {
    const [, labels = ''] = new RegExp(`^${name}(?:_count)?\\{(.*)\\}`, 'm').exec(text) ?? [];
    return [name, type, ...[...labels.matchAll(/(\w+)="/g)].map(([, label]) => label)].join(' ');
  });
  const rows = readFileSync('docs/monitoring.md', 'utf8').matchAll(/^\| `(waybill_\w+)` \| (\w+) \|(.*?)\|/gm);
  const listed = [...rows].map(([, name, type, labels]) => [name, type, ...(labels.match(/\w+/g) ?? [])].join(' '));
  expect(listed.sort()).toEqual(served.sort());
});
