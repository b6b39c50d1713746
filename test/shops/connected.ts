import { type Api, succeeded, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { orderNamed } from '../support/inbound.ts';

/** The order, once a poll has brought it. */
export const arrived = (api: Api, reference: string | number, expected: object = { state: 'paid' }) =>
  eventually(async () => {
    const order = await orderNamed(api, String(reference));
    expect(order).toMatchObject(expected);
    return order;
  });

/** The reasons of the order's holds, once they are as expected. */
export const heldFor = (api: Api, order, ...reasons: string[]) =>
  eventually(async () => {
    const active = (await api.order(order)).holds.filter(({ released_at }) => !released_at);
    expect(active.map(({ reason }) => reason)).toEqual(reasons.map((one) => expect.stringContaining(one)));
    return active;
  });

export const split = (api: Api, { id }, lines: object[]) =>
  succeeded(api.post(`/v1/orders/${id}/shipments`, { lines }, WAIT));

/** Gives the shipment's tracking number. */
export async function ship(api: Api, order, shipment = 1): Promise<string> {
  for (const to of ['assembled', 'packaged', 'shipped']) {
    order = await succeeded(api.send(order, { event: 'advance_order', shipment, to }, WAIT));
  }
  return order.shipments[shipment - 1].tracking_number;
}

export const written = (api: Api, order, ...statuses: string[]) =>
  eventually(async () => {
    const hooks = (await api.hooks(order)).filter(({ hook }) => hook === 'write_back');
    expect(hooks.map(({ status }) => status)).toEqual(statuses);
    return hooks;
  });

/** Resolves once the order has applied a delivery whose body matches. */
export const echoed = (waybill, { id }, pattern: string) =>
  eventually(async () => {
    const text =
      "SELECT FROM waybill.inbound_deliveries WHERE order_id = $1 AND status <> 'pending' AND encode(body, 'escape') ~ $2";
    expect(await waybill.sql(text, [id, pattern])).not.toHaveLength(0);
    return waybill.api.order({ id });
  });
