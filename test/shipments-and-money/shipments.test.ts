import { TWO_LINES, units, WAIT } from '../support/api.ts';
import { useSteering } from '../support/steering.ts';
import { footprint, ledgerOf, replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const steering = useSteering(waybill);

const paid = (changes = {}) => waybill.api.orderIn('paid', { ...TWO_LINES, ...changes });
/** The second shipment has one teapot and all the tea. */
const split = async () => waybill.api.tell(await paid(), 'shipments', { lines: units([0, 1], [1, 2]) });
const send = (order, event: string, more = {}) => waybill.api.ask(order, 'transitions', { event, ...more });
const states = ({ state, shipments }) => [state, ...shipments.map((one) => one.state)];
const typesAfter = async (order, { version }) =>
  (await waybill.api.events(order)).flatMap((event) =>
    event.version > version && !event.type.startsWith('hook.') ? event.type : [],
  );
const results = async (order, name: string) =>
  (await waybill.api.hooks(order)).filter(({ hook, status }) => hook === name && status === 'succeeded');
const because = { data: { reason: 'A test' } };

describe('a split', () => {
  it('takes any part of a line, changes no price, and gives both shipments a fresh pick list', async () => {
    const before = await paid();
    const order = await waybill.api.tell(before, 'shipments', { lines: units([0, 2]) });
    expect(order).toMatchObject({ version: before.version + 1, total: 6300, balance: 0, lines: before.lines });
    expect(order.shipments).toMatchObject([
      { number: 1, state: 'paid', lines: units([0, 1], [1, 2]) },
      { number: 2, state: 'paid', lines: units([0, 2]) },
    ]);
    const lists = (await results(order, 'pick_list')).slice(1);
    expect(lists.map(({ shipment, result }) => [shipment, result.lines.map(({ quantity }) => quantity)])).toEqual([
      [1, [1, 2]],
      [2, [2]],
    ]);
  });

  it.each([
    [{ lines: [] }, { lines: ['blank'] }],
    [{ lines: units([0, 3], [1, 2]) }, { lines: ['leaves_nothing'] }],
    [
      { lines: units([0, 2], [0, 2], [7, 1], [1, 0]) },
      {
        'lines[1].quantity': ['not_in_shipment'],
        'lines[2].line': ['less_than'],
        'lines[3].quantity': ['greater_than_or_equal_to'],
      },
    ],
    [
      { lines: units([9, 1]), from: 4 },
      { from: ['unknown_shipment'], 'lines[0].line': ['less_than'] },
    ],
  ])('of %j gets every reason and writes nothing', async (body, reasons) => {
    const order = await paid();
    const before = await footprint(waybill);
    const { status, body: problem } = await waybill.api.ask(order, 'shipments', body);
    const types = Object.entries(problem.details).map(([name, all]) => [name, all.map(({ error }) => error)]);
    expect([status, Object.fromEntries(types)]).toEqual([422, reasons]);
    expect(await footprint(waybill)).toEqual(before);
  });

  it('is forbidden before payment, in exception and once assembled', async () => {
    const { api } = waybill;
    const held = await api.move(await paid(), 'exception', because.data);
    for (const order of [await api.place(TWO_LINES), held, await api.orderIn('assembled', TWO_LINES)]) {
      const { status, body } = await api.ask(order, 'shipments', { lines: units([0, 1]) });
      expect([status, body.code, body.state]).toEqual([409, 'invalid_transition', order.state]);
    }
  });

  it('takes a dry run, an idempotency key and an expected version, and needs an operator', async () => {
    const [{ api }, order, body] = [waybill, await paid(), { lines: units([0, 1]) }];
    expect((await api.tell(order, 'shipments?dry_run=true', body)).shipments).toHaveLength(2);
    expect((await api.ask(order, 'shipments', { ...body, expected_version: 1 })).body.code).toBe('version_conflict');
    expect((await (await api.as('viewer')).ask(order, 'shipments', body)).status).toBe(403);
    const once = () => api.tell(order, 'shipments', body, { 'idempotency-key': order.id, ...WAIT });
    expect(await once()).toEqual(await once());
    expect((await api.order(order)).shipments).toHaveLength(2);
  });
});

describe('several shipments', () => {
  it('each get a label and a mail, and the order follows the one that is furthest behind', async () => {
    const { api } = waybill;
    const before = await split();
    const half = await api.advanceShipment(before, 1, 'received');
    expect(states(half)).toEqual(['paid', 'received', 'paid']);
    expect(await ledgerOf(waybill, half)).toEqual({});
    const order = await api.advanceTo(half, 'received');

    const steps = ['assembled', 'packaged', 'shipped', 'received'];
    expect(await typesAfter(order, before)).toEqual([
      ...steps.map((state) => `shipment.${state}`),
      ...steps.flatMap((state) => [`shipment.${state}`, `order.${state}`]),
    ]);
    expect(order.version).toBe(before.version + 8);
    const [first, second] = order.shipments;
    expect([first.parcels, second.parcels]).toEqual([[{ weight_grams: 1000 }], [{ weight_grams: 700 }]]);
    expect(second.tracking_number).not.toBe(first.tracking_number);
    expect(order).toMatchObject({ tracking_number: first.tracking_number, label: first.label, finished: true });
    const [one, two] = (await results(order, 'send_tracking_code')).map(({ result }) => result.message.text);
    expect(one).toContain(
      `${first.tracking_number}\n\nIn this parcel:\n2 × Teapot\n\nTo follow:\n1 × Teapot\n2 × Green tea`,
    );
    expect(two).toMatch(/In this parcel:\n1 × Teapot\n2 × Green tea\n$/);
    expect(await ledgerOf(waybill, order)).toEqual({ cash: 6300, sales: -5800, shipping: -500 });
    expect(await replayed(waybill, order)).toEqual(order);
  });

  it('move together in one version, but take no data that can belong to only one', async () => {
    const before = await split();
    const { body: order } = await send(before, 'advance_order');
    expect([order.version - before.version, states(order)]).toEqual([1, Array(3).fill('assembled')]);
    const own = { data: { tracking_number: 'OWN-1' } };
    expect((await send(order, 'advance_order', own)).body.details).toEqual({
      tracking_number: [{ error: 'of_one_shipment' }],
    });
    const { body } = await send(order, 'advance_order', { ...own, shipment: 2, to: 'packaged' });
    expect(body.shipments).toMatchObject([{ label: order.label }, { tracking_number: 'OWN-1', label: null }]);
    expect((await send(order, 'advance_order', { shipment: 3 })).body.errors).toEqual({
      shipment: ['does not exist: the order has 2'],
    });
  });

  it('are not held by one whose label fails, and then move all or not at all', async () => {
    const order = await split();
    steering.replace(order, 'shipping_label', (run, { shipment }) =>
      shipment === 1 ? Promise.reject(new Error('The carrier is down.')) : run(),
    );
    await send(order, 'advance_order');
    expect((await send(order, 'advance_order')).body.full_messages).toEqual([
      expect.stringContaining('label is not ready'),
      'Shipment 1 cannot go on, so none does',
    ]);
    const moved = await waybill.api.advanceShipment(order, 2, 'shipped');
    expect(states(moved)).toEqual(['assembled', 'assembled', 'shipped']);
    expect(await results(order, 'send_tracking_code')).toMatchObject([{ shipment: 2 }]);
    const next = async (query: string) =>
      (await waybill.api.get(`/v1/orders/${order.id}/transitions${query}`)).body.data;
    expect(await next('?shipment=2')).toMatchObject([{ to: 'received', allowed: true }, { to: 'exception' }]);
    expect(await next('')).toMatchObject([{ to: 'packaged', allowed: false }, { to: 'exception' }]);
    await send(order, 'cancel', { ...because, shipment: 1 });
  });

  it('put the order in exception while any is, and resume it where the others have got to', async () => {
    const { api } = waybill;
    const before = await api.advanceShipment(await split(), 1, 'shipped');
    const { body: held } = await send(before, 'exception', { ...because, shipment: 1 });
    expect([states(held), held.needs_attention]).toEqual([['exception', 'exception', 'paid'], true]);
    expect((await api.advanceShipment(held, 2, 'assembled')).shipments[1].label).not.toBeNull();
    expect(states((await send(held, 'exception', because)).body)).toEqual(Array(3).fill('exception'));
    expect(await results(held, 'flag')).toMatchObject([{ shipment: 1 }, { shipment: 2 }]);

    const { body: order } = await send(held, 'resume');
    expect([states(order), order.needs_attention]).toEqual([['assembled', 'shipped', 'assembled'], false]);
    expect((await typesAfter(order, before)).slice(-3)).toEqual([
      'shipment.resumed',
      'shipment.resumed',
      'order.assembled',
    ]);
  });

  it('give a new address only to those that have not shipped', async () => {
    const { api } = waybill;
    const before = await api.advanceShipment(await api.advanceShipment(await split(), 1, 'shipped'), 2, 'packaged');
    const move = () => api.patch(`/v1/orders/${before.id}`, { shipping_address: { line1: crypto.randomUUID() } }, WAIT);
    const [first, second] = (await move()).body.shipments;
    expect(first.label).toEqual(before.shipments[0].label);
    expect(second.label.reference).not.toBe(before.shipments[1].label.reference);
    expect(await results(before, 'void_label')).toMatchObject([{ shipment: 2 }]);
    await api.advanceShipment(before, 2, 'shipped');
    expect((await move()).body.details).toEqual({ shipping_address: [{ error: 'already_shipped' }] });
  });
});

describe('a short pick', () => {
  const pick = (order, picked, backorder = true) => send(order, 'advance_order', { data: { picked, backorder } });

  it('is assembled, and the rest becomes a new shipment, in one command', async () => {
    const before = await paid();
    const { body: order } = await pick(before, units([0, 2], [1, 2]));
    expect(order).toMatchObject({ state: 'paid', version: before.version + 1, total: before.total });
    expect(order.shipments).toMatchObject([
      { state: 'assembled', lines: units([0, 2], [1, 2]), parcels: [{ weight_grams: 1200 }], label: {} },
      { state: 'paid', lines: units([0, 1]), label: null },
    ]);
  });

  it('is refused without a backorder, with a surplus, and when nothing was picked', async () => {
    const order = await paid();
    for (const [picked, backorder] of [
      [units([0, 2]), false],
      [units([0, 4]), true],
      [[], true],
    ]) {
      expect(Object.keys((await pick(order, picked, backorder)).body.errors)).toEqual(['picked']);
    }
    expect((await pick(order, units([0, 3], [1, 2]))).body.shipments).toHaveLength(1);
  });
});

describe('cancelling', () => {
  it('one shipment removes its units, once, and books an order whose other one has arrived', async () => {
    const before = await waybill.api.advanceShipment(await split(), 1, 'received');
    expect((await send(before, 'cancel', because)).body.detail).toContain('Shipment 1 has shipped');
    const { body: order } = await send(before, 'cancel', { ...because, shipment: 2 });
    expect(states(order)).toEqual(['received', 'received', 'cancelled']);
    expect(order).toMatchObject({ total: 3300, balance: -3000, lines: [{ quantity: 2 }, { quantity: 0 }] });
    expect(await typesAfter(order, before)).toEqual(['shipment.cancelled', 'order.edited', 'order.received']);
    expect(await ledgerOf(waybill, order)).toEqual({ cash: 6300, receivable: -3000, sales: -2800, shipping: -500 });
    expect((await send(order, 'cancel', { ...because, shipment: 2 })).status).toBe(409);
    expect(await waybill.api.order(order)).toEqual(order);
  });

  it('the order voids each label, keeps the lines, and leaves the payment to give back', async () => {
    const { body: assembled } = await send(await split(), 'advance_order');
    const { body: order } = await send(assembled, 'cancel', because);
    expect(states(order)).toEqual(Array(3).fill('cancelled'));
    expect(order).toMatchObject({ lines: assembled.lines, balance: -6300, label: null });
    expect(await results(order, 'void_label')).toMatchObject([{ shipment: 1 }, { shipment: 2 }]);
  });
});

describe('a reship', () => {
  const reship = (order, number: unknown = 1, body: object = { reason: 'Sent back' }) =>
    waybill.api.ask(order, `shipments/${number}/reship`, body);

  it('gives a returned parcel a new address, label and mail on the same order, which is booked once', async () => {
    const { api } = waybill;
    const first = await api.move(await api.orderIn('shipped', TWO_LINES), 'exception', because.data);
    const { body: again } = await reship(first);
    expect([states(again), again.total, again.needs_attention]).toEqual([['paid', 'cancelled', 'paid'], 6300, false]);
    expect(again.shipments[1].lines).toEqual(first.shipments[0].lines);
    await api.patch(`/v1/orders/${first.id}`, { shipping_address: { line1: '2 New Street' } });
    const order = await api.advanceTo(again, 'received');

    expect(order.tracking_number).not.toBe(first.tracking_number);
    expect((await results(order, 'shipping_label'))[1].result.document.recipient).toContain('2 New Street');
    expect(await results(order, 'send_tracking_code')).toHaveLength(2);
    expect(await results(order, 'void_label')).toEqual([]);
    expect((await ledgerOf(waybill, order)).cash).toBe(6300);
  });

  it('voids the label of one that has not shipped', async () => {
    const packaged = await waybill.api.orderIn('packaged');
    await reship(packaged);
    expect((await results(packaged, 'void_label'))[0].result.voided).toMatchObject([
      { tracking_number: packaged.tracking_number },
    ]);
  });

  it('needs a reason, and a shipment that is there, assembled and not finished', async () => {
    const { api } = waybill;
    const order = await api.orderIn('assembled');
    expect((await reship(order, 1, {})).body.errors).toEqual({ reason: ["can't be blank"] });
    for (const number of [0, 2, 'x']) expect((await reship(order, number)).status).toBe(404);
    for (const state of ['paid', 'received']) expect((await reship(await api.orderIn(state))).status).toBe(409);
  });
});

describe('a line that does not ship', () => {
  const card = { name: 'Gift card', quantity: 1, unit_price: 2000, weight_grams: 9000, requires_shipping: false };

  it('is in no shipment, pick list or weight', async () => {
    const order = await paid({ lines: [card, TWO_LINES.lines[0]] });
    expect((await results(order, 'pick_list'))[0].result.lines).toMatchObject([{ line: 1 }]);
    const { body } = await send(order, 'advance_order', { data: { picked: units([1, 3]) } });
    expect(body.shipments).toMatchObject([{ lines: units([1, 3]), parcels: [{ weight_grams: 1500 }] }]);
  });

  it('alone makes an order that finishes without an address or a label', async () => {
    const order = await waybill.api.orderIn('received', { lines: [card], shipping_address: null });
    expect((await waybill.api.hooks(order)).map(({ hook }) => hook)).toEqual(['book_income']);
  });
});
