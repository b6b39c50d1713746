import { readLongestWaits, readStateTimes } from '#engine';
import { anOrder, paymentFor, succeeded, TWO_LINES, units } from '../support/api.ts';
import { addShop, addWarehouse, lineOf } from '../support/business.ts';
import { useWaybill } from '../support/waybill.ts';

const at = (time: string) => `2026-03-${time}:00.000Z`;

function steps(waybill) {
  const send = (order, time: string, event: string, data?: object, shipment?: number) =>
    succeeded(waybill.api.send(order, { event, data, shipment, occurred_at: at(time) }));
  return {
    send,
    async paid(reference: string, placed: string, paid: string, changes = {}) {
      const order = await waybill.api.place({ reference, occurred_at: at(placed), ...changes });
      return send(order, paid, 'advance_order', paymentFor(order));
    },
    imported: (reference: string, state: string, time: string) =>
      succeeded(
        waybill.api.post('/v1/imports', JSON.stringify(anOrder({ reference, state, created_at: at(time) })), {
          'content-type': 'application/x-ndjson',
        }),
      ),
  };
}

describe('the time in each state', () => {
  const waybill = useWaybill();
  const { send, paid, imported } = steps(waybill);
  const timesOf = async (query: string) => succeeded(waybill.api.get(`/v1/overview/times?${query}`));

  beforeAll(async () => {
    await addShop(waybill.api, 'north');
    await addWarehouse(waybill.api, 'boston');
    // In Berlin, 29 March has 23 hours: from 23:00 to 22:00 UTC.
    await paid('BEFORE', '28T21:59', '28T22:59');
    await paid('FIRST', '28T21:00', '28T23:00', { shop: 'north' });
    await paid('LAST', '29T17:59', '29T21:59', { lines: [lineOf('A', { warehouse: 'boston' })] });
    await paid('AFTER', '29T14:00', '29T22:00');
    const split = await paid('SPLIT', '01T00:00', '01T01:00', TWO_LINES);
    await waybill.api.tell(split, 'shipments', { lines: units([0, 1]), occurred_at: at('02T00:00') });
    await send(split, '03T01:00', 'exception', { reason: 'Broken' }, 2);
    await send(split, '03T04:00', 'resume', {}, 2);
    await send(await waybill.api.place({ occurred_at: '2024-01-01T00:00:00Z' }), '29T12:00', 'cancel', {
      reason: 'Old',
    });
    await imported('HISTORY', 'received', '29T12:00');
  });

  it.each([
    ['from=2026-03-29&to=2026-03-29&time_zone=Europe/Berlin', { placed: [2, 3] }],
    ['from=2026-03-29&to=2026-03-29', { placed: [2, 6] }],
    ['from=2026-03-30&time_zone=Europe/Berlin', { placed: [1, 8] }],
    ['to=2026-03-03', { placed: [1, 1], paid: [1, 48], exception: [1, 3] }],
    ['from=2026-03-04&to=2026-03-27', {}],
    ['shop=north', { placed: [1, 2] }],
    ['warehouse=boston', { placed: [1, 4] }],
    ['warehouse=main&from=2026-03-29', { placed: [1, 8] }],
  ])('counts each stay on the day when it ended: %s', async (query, staysAndHours) => {
    const { states, sampled } = await timesOf(query);
    const found = states.map(({ state, exits, average_seconds }) => [state, [exits, average_seconds / 3600]]);
    expect([Object.fromEntries(found), sampled]).toEqual([staysAndHours, false]);
  });

  it("agrees with the overview's own counts when the range holds everything", async () => {
    const all = await timesOf('');
    expect(all.states).toHaveLength(3);
    expect(await timesOf('from=2000-01-01&to=2999-12-31')).toEqual(all);
  });

  it('says so when it has measured only a sample', async () => {
    const filter = { from: '2026-03-28', to: '2026-03-28' };
    const within = (most: number) => readStateTimes(waybill.services.engine, filter, most);
    expect(await within(2)).toMatchObject({ sampled: false, states: [{ exits: 2 }] });
    expect(await within(1)).toMatchObject({ sampled: true, states: [{ exits: 1 }] });
  });

  it.each([
    ['from=2026-03-02&to=2026-03-01', 'To must not be before the first day, 2026-03-02'],
    ['from=2026-02-30', 'From must be a day such as 2026-03-31'],
    ['to=2026-03-01T10:00:00Z', 'To must be a day such as'],
    ['from=0000-01-01', 'From must be a day such as'],
    ['from=2026-03-01&time_zone=Mars', 'must be a time zone such as'],
    ['shop=nroth', 'north'],
  ])('refuses %s', async (query, message) => {
    const { status, body } = await waybill.api.get(`/v1/overview/times?${query}`);
    expect([status, body.detail]).toEqual([422, expect.stringContaining(message)]);
  });
});

describe('the longest waits', () => {
  const waybill = useWaybill();
  const { send, paid, imported } = steps(waybill);
  const waitsOf = async (query: string) =>
    (await succeeded(waybill.api.get(`/v1/overview/waits?${query}`))).waits.map(
      ({ reference, shipment, state, held, since }) =>
        `${reference}/${shipment} ${state}${held ? ' held' : ''} ${since.slice(8, 10)}`,
    );

  beforeAll(async () => {
    const { api } = waybill;
    await addShop(api, 'north');
    await addWarehouse(api, 'boston');
    const split = await paid('SPLIT', '01T00:00', '02T00:00', TWO_LINES);
    await api.tell(split, 'shipments', { lines: units([0, 2]), occurred_at: at('20T00:00') });
    await api.tell(split, 'shipments', { lines: units([0, 1]), from: 2, occurred_at: at('21T00:00') });
    await send(split, '22T00:00', 'advance_order', {}, 1);
    await send(split, '23T00:00', 'exception', { reason: 'Broken' }, 2);
    await api.tell(await paid('HELD', '01T00:00', '03T00:00', { shop: 'north' }), 'holds', { reason: 'Fraud?' });
    const lost = await api.advanceTo(await paid('LOST', '01T00:00', '01T01:00'), 'shipped');
    await api.tell(lost, 'shipments/1/reship', { reason: 'Lost', occurred_at: at('10T00:00') });
    await paid('TWO', '01T00:00', '05T00:00', { lines: [lineOf('A'), lineOf('B', { warehouse: 'boston' })] });
    await api.place({ reference: 'UNPAID', shop: 'north', occurred_at: at('06T00:00') });
    await imported('OPEN', 'paid', '04T00:00');
    await imported('DONE', 'received', '01T00:00');
  });

  it.each([
    [
      '',
      [
        'SPLIT/3 paid 02',
        'HELD/1 paid held 03',
        'OPEN/1 paid 04',
        'TWO/1 paid 05',
        'TWO/2 paid 05',
        'UNPAID/1 placed 06',
        'LOST/2 paid 10',
        'SPLIT/1 assembled 22',
        'SPLIT/2 exception 23',
      ],
    ],
    ['limit=1', ['SPLIT/3 paid 02']],
    ['shop=north', ['HELD/1 paid held 03', 'UNPAID/1 placed 06']],
    ['warehouse=boston', ['TWO/2 paid 05']],
    ['warehouse=boston&shop=north', []],
    ['state=placed&warehouse=main&workflow=order', ['UNPAID/1 placed 06']],
    ['state=received', []],
  ])('go by the goods of each unfinished shipment: ?%s', async (query, waits) => {
    expect(await waitsOf(query)).toEqual(waits);
  });

  it('say so when a state holds more shipments than are compared', async () => {
    const isPartial = async (most: number) => (await readLongestWaits(waybill.services.engine, {}, most)).partial;
    expect([await isPartial(5), await isPartial(4)]).toEqual([false, true]);
  });

  it.each(['warehouse=bostn', 'state=payed', 'limit=101'])('refuse %s', async (query) => {
    expect((await waybill.api.get(`/v1/overview/waits?${query}`)).status).toBe(422);
  });
});
