import { TWO_LINES, units, WAIT } from '../support/api.ts';
import { replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const reason = 'Asked for';
const usd = (amount: number) => ({ amount, currency: 'USD' });
const patch = async ({ id }, changes) => (await waybill.api.patch(`/v1/orders/${id}`, changes, WAIT)).body;
const readdress = (order, line1 = '2 New Street') => patch(order, { shipping_address: { line1 } });
const confirm = (order, body?) => waybill.api.ask(order, 'shipments/1/confirm_label', body);
const isListed = async ({ id }) =>
  (await waybill.api.get(`/v1/orders?needs_attention=true&ids=${id}`)).body.data.length === 1;
const REPLACED = [{ reason: 'label_replaced', shipment: 1 }];

describe('a label that is replaced', () => {
  it('flags a packaged shipment until someone confirms the new number', async () => {
    const packaged = await waybill.api.orderIn('packaged');
    const order = await readdress(packaged);
    expect([order.attention, await isListed(order)]).toEqual([REPLACED, true]);

    expect((await confirm(order, { tracking_number: packaged.tracking_number })).body.details).toMatchObject({
      tracking_number: [{ error: 'not_the_new_label' }],
    });
    expect((await confirm(order, { tracking_number: order.tracking_number })).body.needs_attention).toBe(false);
    expect([await isListed(order), (await confirm(order)).status]).toEqual([false, 409]);
    expect((await readdress(order, '3 Other Street')).attention).toEqual(REPLACED);
  });

  it("does so for a new phone number, in an exception, and for a new address under the caller's own label", async () => {
    const { api } = waybill;
    expect((await patch(await api.orderIn('packaged'), { customer: { phone: '+1 617 555 0100' } })).attention).toEqual(
      REPLACED,
    );

    const held = await api.move(await api.orderIn('packaged'), 'exception', { reason });
    await readdress(held);
    expect((await confirm(held)).body.details).toEqual({ base: [{ error: 'label_not_ready' }] });
    expect((await api.move(held, 'resume')).attention).toEqual(REPLACED);

    const own = await api.move(await api.orderIn('assembled'), 'advance_order', { tracking_number: 'OWN-1' });
    expect((await readdress(own)).attention).toEqual(REPLACED);
  });

  it("flags an assembled shipment once it is packaged without the new label's number", async () => {
    const { api } = waybill;
    const [blind, scanned] = [
      await readdress(await api.orderIn('assembled')),
      await readdress(await api.orderIn('assembled')),
    ];
    expect(blind).toMatchObject({ needs_attention: false, shipments: [{ label_replaced: true }] });
    expect((await api.move(blind, 'advance_order')).attention).toEqual(REPLACED);
    const { tracking_number } = scanned;
    expect((await api.move(scanned, 'advance_order', { tracking_number })).needs_attention).toBe(false);
  });

  it('stays flagged when a program ships it, unless the command brings the new number', async () => {
    const { api } = waybill;
    const [blind, scanned] = [
      await readdress(await api.orderIn('packaged')),
      await readdress(await api.orderIn('packaged')),
    ];
    expect((await api.move(blind, 'advance_order')).attention).toEqual(REPLACED);
    expect((await api.move(blind, 'advance_order')).needs_attention).toBe(false);
    const { label } = scanned;
    const tracking_number = label.tracking_number.toLowerCase().replace(/.{4}/, '$& ');
    expect(await api.move(scanned, 'advance_order', { tracking_number })).toMatchObject({
      needs_attention: false,
      label,
    });
  });

  it("cannot come back as the caller's own number, also after a reship", async () => {
    const { api } = waybill;
    const order = await api.orderIn('assembled');
    const scan = (scanned = order.tracking_number) =>
      api.send(order, { event: 'advance_order', data: { tracking_number: scanned } });
    await readdress(order);
    for (const typed of [order.tracking_number, order.tracking_number.toLowerCase().replace(/.{4}/g, '$& ')])
      expect((await scan(typed)).body.details).toEqual({ tracking_number: [{ error: 'voided_label' }] });

    await api.advanceTo(await api.tell(order, 'shipments/1/reship', { reason }), 'assembled');
    expect((await scan()).body.details).toEqual({ tracking_number: [{ error: 'voided_label' }] });
  });
});

it('keeps the address that a shipment went to, until erasure', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid', TWO_LINES);
  await api.tell(order, 'shipments', { lines: units([1, 2]) });
  await api.advanceShipment(order, 1, 'received');
  await readdress(order);

  const moved = await readdress(order, '3 Other Street');
  expect(moved.shipments.map(({ shipping_address }) => shipping_address)).toEqual([order.shipping_address, undefined]);
  await api.advanceTo(moved, 'received');
  expect(JSON.stringify(await api.tell(order, 'erase'))).not.toContain('Street');
  expect(
    JSON.stringify(await waybill.sql('SELECT progress FROM waybill.orders WHERE id = $1', [order.id])),
  ).not.toContain('Street');
  expect(await replayed(waybill, order)).toEqual(await api.order(order));
});

describe('a prepaid order that is refunded in full', () => {
  const REFUNDED = [{ reason: 'refunded', shipment: 1 }];
  const refund = (order, amount = order.total) => waybill.api.tell(order, 'refunds', usd(amount));

  it('is flagged before it leaves, and on its way', async () => {
    const order = await waybill.api.orderIn('paid');
    expect((await refund(order, order.total - 1)).needs_attention).toBe(false);
    expect([(await refund(order, 1)).attention, await isListed(order)]).toEqual([REFUNDED, true]);
    expect((await waybill.api.advanceTo(order, 'shipped')).attention).toEqual(REFUNDED);
  });

  it('is not flagged once it is cancelled, paid again, or made free', async () => {
    const ends = [
      (order) => waybill.api.move(order, 'cancel', { reason }),
      (order) => waybill.api.tell(order, 'payments', usd(order.total)),
      (order) => waybill.api.tell(order, 'edits', { reason, adjustment: -order.total }),
    ];
    for (const end of ends)
      expect((await end(await refund(await waybill.api.orderIn('paid')))).needs_attention).toBe(false);
  });

  it('is not flagged for a parcel that had left, until that is sent again', async () => {
    const order = await refund(await waybill.api.orderIn('shipped'));
    expect(order.needs_attention).toBe(false);
    expect((await waybill.api.tell(order, 'shipments/1/reship', { reason })).attention).toEqual([
      { reason: 'refunded', shipment: 2 },
    ]);
  });
});
