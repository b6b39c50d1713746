import fc from 'fast-check';
import { orderWorkflow } from '../../apps/api/index.ts';
import { rehearse, verifyLog } from '../../libs/engine/index.ts';
import { scenario } from '../../libs/testing/index.ts';
import { anOrder, succeeded, units } from '../support/api.ts';
import { addRule, addShop, addWarehouse, goodsOf, lineOf } from '../support/business.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const BOX = { name: 'Small', length_mm: 200, width_mm: 100, height_mm: 50 };
const LYON = { line1: '12 rue des Tilleuls', city: 'Lyon', region: null, postal_code: '69003', country: 'FR' };

beforeAll(async () => {
  await addWarehouse(waybill.api, 'east', { boxes: [BOX], holidays: ['2026-07-06'] });
  await addWarehouse(waybill.api, 'west');
  await addShop(waybill.api, 'outlet', { warehouse: 'west' });
});

afterEach(async () => {
  const { business, engine } = waybill.services;
  for (const { name } of await business.rules.list()) await business.rules.remove(name);
  expect(await verifyLog(engine)).toMatchObject({ ok: true });
  expect((await rehearse(engine, new Map(), {})).differences).toEqual([]);
});

const byRules = async (order) =>
  (await waybill.api.events(order)).flatMap(({ actor, type }) => (actor.startsWith('rule:') ? `${actor} ${type}` : []));
const amend = ({ id }, patch) => succeeded(waybill.api.patch(`/v1/orders/${id}`, patch));

test('rules act in the write that places an order, each under its name, and a later one sees what an earlier one did', async () => {
  const { api } = waybill;
  await addRule(
    api,
    'large',
    [
      ['currency', 'is', 'usd'],
      ['total', 'at_least', 3300],
    ],
    { action: 'hold', reason: 'Check' },
    { action: 'tag', tag: 'Large' },
  );
  await addRule(
    api,
    'first',
    [['tags', 'is', 'large']],
    { action: 'priority' },
    { action: 'comment', text: 'A good customer' },
  );
  const headers = { 'idempotency-key': 'large-1' };
  const order = await succeeded(api.post('/v1/orders', anOrder(), headers));
  expect(order).toMatchObject({ held: true, tags: ['Large'], priority: true, holds: [{ reason: 'Check' }] });
  expect(await succeeded(api.post('/v1/orders', anOrder(), headers))).toEqual(order);
  expect(await byRules(order)).toEqual([
    'rule:large hold.added',
    'rule:large order.tagged',
    'rule:first order.amended',
    'rule:first order.commented',
  ]);
  expect(await api.place({ shipping: 499 })).toMatchObject({ held: false, tags: [], version: 1 });

  await succeeded(api.patch('/v1/rules/first', { position: 1 }));
  expect(await api.place()).toMatchObject({ held: true, priority: false });
  await succeeded(api.patch('/v1/rules/large', { enabled: false }));
  expect(await api.place()).toMatchObject({ held: false });
});

test('they run again when the goods or the address change, but undo nothing that a person did, and repeat no hold', async () => {
  const { api } = waybill;
  const actions = [
    { action: 'hold', reason: 'Check' },
    { action: 'tag', tag: 'big' },
    { action: 'priority' },
    { action: 'comment', text: 'Big' },
    { action: 'ship_by', working_days: 1 },
  ];
  await addRule(api, 'large', [['total', 'at_least', 4000]], ...actions);
  const order = await api.orderIn('paid');
  expect(await api.tell(order, 'edits', { reason: 'More', add: [lineOf('X')] })).toMatchObject({
    held: true,
    tags: ['big'],
    priority: true,
  });
  const acted = await byRules(order);

  await api.tell(order, 'holds/1/release');
  await api.tell(order, 'tags', { remove: ['BIG'] });
  await amend(order, { priority: false, ship_by: null });
  await api.tell(order, 'edits', { reason: 'More', add: [lineOf('Y')] });
  expect(await amend(order, { shipping_address: LYON })).toMatchObject({
    held: false,
    tags: [],
    priority: false,
    ship_by: null,
  });
  expect(await byRules(order)).toEqual(acted);
});

test("a rule's warehouse wins over the shop's and loses to the line's, for the lines that met all its conditions", async () => {
  const { api } = waybill;
  await addRule(
    api,
    'bulky',
    [
      ['lines.sku', 'starts_with', 'big'],
      ['lines.quantity', 'at_least', 2],
    ],
    { action: 'warehouse', warehouse: 'east' },
  );
  const lines = [
    lineOf('BIG-1', { quantity: 2 }),
    lineOf('BIG-2'),
    lineOf('TEA', { quantity: 2 }),
    lineOf('BIG-3', { quantity: 2, warehouse: 'main' }),
  ];
  const order = await api.orderIn('paid', { shop: 'outlet', lines });
  expect(goodsOf(order)).toEqual(['west: BIG-2 TEA', 'east: BIG-1', 'main: BIG-3']);
  const edited = await api.tell(order, 'edits', { reason: 'More', add: [lineOf('BIG-4', { quantity: 3 })] });
  expect([edited.shipments.length, goodsOf(edited)[1]]).toEqual([3, 'east: BIG-1 BIG-4']);

  const replayed = await scenario(orderWorkflow)
    .given(...(await api.events(order)))
    .when({ command: 'comment', text: 'Seen' })
    .outcome();
  expect(goodsOf(replayed.order)).toEqual(goodsOf(edited));
});

test('a new address takes back the warehouse, the carrier and the box that the old one got, unless a person moved the goods', async () => {
  const { api } = waybill;
  const actions = [
    { action: 'warehouse', warehouse: 'east' },
    { action: 'ship_with', carrier: 'built_in', service: 'Van' },
    { action: 'box', box: 'small' },
  ];
  await addRule(api, 'home', [['shipping_address.country', 'is', 'US']], ...actions);
  const [order, moved] = [await api.orderIn('paid'), await api.orderIn('paid')];
  const chosen = { warehouse: 'east', ship_with: { carrier: 'built_in', service: 'Van' }, box: 'small' };
  expect((await api.tell(order, 'shipments', { lines: units([0, 1]) })).shipments).toMatchObject([chosen, chosen]);

  const { shipments } = await amend(order, { shipping_address: LYON });
  expect(shipments.map(({ warehouse, ship_with, box }) => [warehouse, ship_with, box])).toEqual(
    Array(2).fill(['main', undefined, undefined]),
  );
  await api.tell(moved, 'shipments/1/move', { warehouse: 'west' });
  expect(goodsOf(await amend(moved, { shipping_address: LYON }))).toEqual(['west: TEA']);
});

test.each([
  ['2026-07-01T18:00:00Z', 0, '2026-07-01T21:00:00.000Z'],
  ['2026-07-01T19:00:00Z', 0, '2026-07-02T21:00:00.000Z'],
  ['2026-07-04T01:00:00Z', 1, '2026-07-07T21:00:00.000Z'],
  ['2026-10-30T12:00:00Z', 2, '2026-11-03T22:00:00.000Z'],
])(
  "placed at %s, %i working days end at %s, by the warehouse's calendar",
  async (occurred_at, working_days, ship_by) => {
    await addRule(
      waybill.api,
      'soon',
      [],
      { action: 'ship_by', working_days },
      { action: 'warehouse', warehouse: 'east' },
    );
    expect(await waybill.api.place({ occurred_at })).toMatchObject({ ship_by });
    expect(await waybill.api.place({ ship_by: '2031-01-01T00:00:00Z' })).toMatchObject({
      ship_by: '2031-01-01T00:00:00.000Z',
    });
  },
);

test('a rule sees the warehouse that a line ships from, and a new billing address or shipping method', async () => {
  const { api } = waybill;
  await addRule(api, 'relieve', [['lines.warehouse', 'is', 'west']], { action: 'warehouse', warehouse: 'east' });
  await addRule(api, 'eastern', [['lines.warehouse', 'is', 'east']], { action: 'tag', tag: 'east' });
  await addRule(api, 'abroad', [['billing_address.country', 'is', 'FR']], { action: 'tag', tag: 'abroad' });
  await addRule(api, 'express', [['shipping_method', 'is', 'express']], { action: 'priority' });
  const order = await api.orderIn('paid', { shop: 'outlet' });
  expect((await amend(order, { billing_address: { country: 'FR' } })).tags).toEqual(['east', 'abroad']);
  const rushed = await amend(order, { shipping_method: 'Express' });
  expect([rushed.priority, goodsOf(rushed)]).toEqual([true, ['east: TEA']]);
});

test("a rule's box is for the shipments with the matching lines, and is judged at their warehouse", async () => {
  await addRule(waybill.api, 'boxed', [['lines.sku', 'is', 'B']], { action: 'box', box: 'Small' });
  const { shipments, needs_attention } = await waybill.api.orderIn('paid', {
    lines: [lineOf('A'), lineOf('B', { warehouse: 'east' })],
  });
  expect([shipments.map(({ box }) => box), needs_attention]).toEqual([[undefined, 'Small'], false]);
  expect(await waybill.api.place({ lines: [lineOf('A', { warehouse: 'east' }), lineOf('B')] })).toMatchObject({
    needs_attention: true,
  });
});

test('an action that cannot be done stops no order, which needs attention until it is packed', async () => {
  const { api } = waybill;
  await addWarehouse(api, 'closing', { boxes: [{ ...BOX, name: 'Crate' }] });
  await addRule(api, 'boxed', [], { action: 'box', box: 'Crate' }, { action: 'tag', tag: 'seen' });
  await addRule(api, 'routed', [], { action: 'warehouse', warehouse: 'closing' });
  await succeeded(api.delete('/v1/warehouses/closing'));
  const order = await api.place();
  expect(order).toMatchObject({
    tags: ['seen'],
    attention: ['routed', 'boxed'].map((rule) => ({ reason: 'rule_failed', rule })),
  });
  expect((await api.events(order)).find(({ type }) => type === 'rule.failed').data.reason).toBe(
    'Warehouse must be one of: main, east, west',
  );
  expect((await api.advanceTo(order, 'assembled')).needs_attention).toBe(false);
  await succeeded(api.patch('/v1/rules/routed', { enabled: false }));
  expect((await api.patch('/v1/rules/routed', { enabled: true })).status).toBe(422);
});

test('a wrong rule gets every reason, and nothing is saved', async () => {
  const when = [
    { field: 'colour', op: 'is', value: 'red' },
    { field: 'total', op: 'at_least', value: '500' },
    { field: 'note', op: 'matches' },
    { field: 'total', op: 'contains', value: 5 },
    { field: 'total', op: 'differs_from', value: 'note' },
    { field: 'lines.warehouse', op: 'is', value: 'nowhere' },
    { field: 'shipping_address.country', op: 'in', value: ['de', 'Germany'] },
  ];
  const then = [
    { action: 'warehouse', warehouse: 'nowhere' },
    { action: 'hold' },
    { action: 'ship_with', carrier: 'owl' },
  ];
  const { status, body } = await waybill.api.post('/v1/rules', { name: 'Wrong one', when, then });
  expect([status, Object.keys(body.errors).sort()]).toEqual([
    422,
    [
      'name',
      'then[0].warehouse',
      'then[1].reason',
      'then[2].carrier',
      'when[0].field',
      'when[1].value',
      'when[2].op',
      'when[3].op',
      'when[4].value',
      'when[5].value',
      'when[6].value[1]',
    ],
  ]);
  expect((await waybill.api.get('/v1/rules')).body.data).toEqual([]);
});

test.each<[string, string, unknown, boolean]>([
  ['customer.email', 'contains', '@EXAMPLE.', true],
  ['shipping_address.country', 'in', ['ca', 'us'], true],
  ['shipping_address.country', 'differs_from', 'billing_address.country', true],
  ['shipping_address.city', 'differs_from', 'billing_address.city', false],
  ['shipping_method', 'is_not', 'Express', true],
  ['shipping_method', 'is_blank', undefined, true],
  ['billing_address', 'is_blank', false, true],
  ['metadata.risk.score', 'at_least', 80, true],
  ['metadata.risk.score', 'at_most', 79.5, false],
  ['metadata.absent', 'at_most', 5, false],
  ['metadata.constructor', 'is_blank', true, true],
  ['lines.options.No. of cups', 'is', 'six', true],
  ['lines.requires_shipping', 'is', true, true],
  ['created_at', 'at_most', '2020-01-01T00:00:00+02:00', false],
  ['tags', 'is_not', 'gift', false],
])('%s %s %j: %s', async (field, op, value, matches) => {
  await addRule(waybill.api, 'probe', [[field, op, value]], { action: 'priority' });
  const order = {
    billing_address: { country: 'FR' },
    metadata: { risk: { score: '80' } },
    tags: ['New', 'Gift'],
    lines: [lineOf('SET', { options: { 'No. of cups': 'Six' } })],
  };
  expect((await waybill.api.post('/v1/orders?dry_run=true', anOrder(order))).body.priority).toBe(matches);
});

test('a rule can list a thousand SKUs, and no more than 64 kB', async () => {
  const skus = (length: number) => Array.from({ length: 1000 }, (_, at) => String(at).padStart(length, 'X'));
  await addRule(waybill.api, 'listed', [['lines.sku', 'in', skus(40)]], { action: 'priority' });
  expect(await waybill.api.place({ lines: [lineOf(skus(40)[999])] })).toMatchObject({ priority: true });
  const { body } = await waybill.api.patch('/v1/rules/listed', {
    when: [{ field: 'lines.sku', op: 'in', value: skus(70) }],
  });
  expect(body.detail).toContain('65536 bytes');
});

test('history that is imported finished passes no rule, and an open order passes them', async () => {
  const { api } = waybill;
  await addRule(api, 'all', [], { action: 'hold', reason: 'Check' });
  const file = ['received', 'paid']
    .map((state) => JSON.stringify(anOrder({ reference: `OLD-${state}`, state, created_at: '2026-01-05T10:00:00Z' })))
    .join('\n');
  await succeeded(api.post('/v1/imports', file, { 'content-type': 'application/x-ndjson' }));
  const [open, done] = (await api.get('/v1/orders?limit=2&sort=newest')).body.data.sort((a, b) =>
    a.state.localeCompare(b.state),
  );
  expect([open.held, done.holds, (await api.hooks(open))[0].status]).toEqual([true, [], 'pending']);
  expect(await succeeded(api.post('/v1/rules/rehearse?limit=2', { name: 'all' }))).toMatchObject({
    checked: 1,
    examples: [{ order_id: open.id }],
  });
});

test("a rule's rehearsal names exactly the orders on which it then acts", async () => {
  const { api } = waybill;
  const word = fc.constantFrom('tea', 'Tea', 'POT', 'pot-1', 'Gift');
  const country = fc.constantFrom('US', 'FR');
  const line = fc
    .record({ sku: word, quantity: fc.integer({ min: 1, max: 3 }) })
    .map(({ sku, quantity }) => lineOf(sku, { quantity }));
  const order = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 3 }),
    tags: fc.array(word, { maxLength: 2 }),
    shipping_method: fc.option(word),
    shipping_address: fc.record({ country }),
    billing_address: fc.option(fc.record({ country })),
    shop: fc.option(fc.constant('outlet')),
  });
  const condition = fc.oneof(
    fc.record({
      field: fc.constantFrom('lines.sku', 'tags', 'shipping_method'),
      op: fc.constantFrom('is', 'is_not', 'contains', 'starts_with'),
      value: word,
    }),
    fc.record({
      field: fc.constantFrom('total', 'lines.unit_price'),
      op: fc.constantFrom('at_least', 'at_most'),
      value: fc.integer({ min: 1000, max: 6000 }),
    }),
    fc.record({
      field: fc.constant('lines.quantity'),
      op: fc.constant('in'),
      value: fc.subarray([1, 2, 3], { minLength: 1 }),
    }),
    fc.record({
      field: fc.constantFrom('shop', 'billing_address', 'ship_by'),
      op: fc.constant('is_blank'),
      value: fc.boolean(),
    }),
    fc.constant({ field: 'shipping_address.country', op: 'differs_from', value: 'billing_address.country' }),
  );
  const inputs = fc.sample(order, { seed: 26, numRuns: 12 });
  const placeAll = async () => {
    const placed = [];
    for (const input of inputs) placed.push(await api.place(input));
    return placed;
  };
  await addRule(
    api,
    'earlier',
    [['total', 'at_least', 4000]],
    { action: 'tag', tag: 'gift' },
    { action: 'ship_by', working_days: 2 },
  );
  const counts = new Set();

  for (const when of fc.sample(fc.array(condition, { minLength: 1, maxLength: 2 }), { seed: 26, numRuns: 15 })) {
    const before = await placeAll();
    // What happens to an order afterwards is no part of how it was placed.
    await api.tell(before[0], 'edits', { reason: 'More', add: [lineOf('POT', { quantity: 3 })] });
    await api.tell(before[1], 'tags', { add: ['tea', 'pot'] });
    const rule = { name: 'probe', when, then: [{ action: 'hold', reason: 'Probe' }] };
    const { checked, matched, examples } = await succeeded(api.post(`/v1/rules/rehearse?limit=${inputs.length}`, rule));
    await succeeded(api.post('/v1/rules', rule));
    const acted = (await placeAll()).map(({ held }) => held);
    await succeeded(api.delete('/v1/rules/probe'));
    expect({
      when,
      checked,
      matched,
      named: before.map(({ id }) => examples.some(({ order_id }) => order_id === id)),
    }).toEqual({ when, checked: inputs.length, matched: acted.filter(Boolean).length, named: acted });
    counts.add(matched);
  }
  expect(counts.size).toBeGreaterThan(4);
});
