import { paymentFor } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const past = ({ id }, query: string) => waybill.api.get(`/v1/orders/${id}?${query}`);

describe('time travel', () => {
  it("gives each version as it stood once that version's hooks had run", async () => {
    const { api } = waybill;
    const placed = await api.place();
    const amend = async (patch) => (await api.patch(`/v1/orders/${placed.id}`, patch, { prefer: 'wait=20' })).body;
    const versions = [
      placed,
      await api.advanceTo(placed, 'paid'),
      await api.move(placed, 'advance_order'),
      await amend({ shipping_address: { line1: '2 Side Street' } }),
      await api.move(placed, 'exception', { reason: 'Dropped' }),
      await api.move(placed, 'resume'),
      await api.move(placed, 'cancel', { reason: 'Broken' }),
    ];
    expect(versions[2].tracking_number).toEqual(expect.any(String));
    for (const order of versions) expect((await past(placed, `version=${order.version}`)).body).toEqual(order);
  });

  it('gives the order as it was recorded by a time, in any zone, to the millisecond', async () => {
    const placed = await waybill.api.place();
    await eventually(() => expect(Date.now()).toBeGreaterThan(Date.parse(placed.updated_at)));
    const command = { event: 'advance_order', data: paymentFor(placed), occurred_at: '2001-01-01T00:00:00Z' };
    const paidAt = Date.parse((await waybill.api.send(placed, command)).body.updated_at);
    const inKolkata = (ms: number) => new Date(ms + 19_800_000).toISOString().replace('Z', '%2B05:30');

    expect((await past(placed, `at=${inKolkata(paidAt - 1)}`)).body).toEqual(placed);
    expect((await past(placed, `at=${inKolkata(paidAt)}`)).body.state).toBe('paid');
    expect((await past(placed, 'at=2999-01-01T00:00:00Z')).body.state).toBe('paid');
    expect(await waybill.services.engine.orders.get(placed.id, { at: new Date(paidAt - 1) })).toEqual(placed);
  });

  it.each([
    ['version=2', 404, 'its latest is 1'],
    ['version=99999999999', 404, 'its latest is 1'],
    ['at=2001-01-01T00:00:00Z', 404, 'did not exist then'],
    ['version=0', 422, 'Version'],
    ['version=one', 422, 'Version'],
    ['at=noon', 422, 'At'],
    ['version=1&at=2999-01-01T00:00:00Z', 422, 'not both'],
  ])('refuses %s with a %i', async (query, status, reason) => {
    const { body } = await past(await waybill.api.place(), query);
    expect(body).toMatchObject({ status, detail: expect.stringContaining(reason) });
  });

  it.each([crypto.randomUUID(), 'nonsense'])('finds no past for an order that does not exist', async (id) => {
    expect((await past({ id }, 'version=1')).status).toBe(404);
  });
});
