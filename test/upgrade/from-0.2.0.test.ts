import { createWaybill } from '../../apps/api/index.ts';
import { anOrder, paymentFor, SECRET, units } from '../support/api.ts';
import { createDatabase } from '../support/database.ts';
import { useCleanUp } from '../support/waybill.ts';
import { importOld } from './old-build.ts';

const kept = useCleanUp();
const reason = 'Asked for';
const usd = (amount: number) => ({ amount, currency: 'USD' });

async function open(create: typeof createWaybill, database: string) {
  const waybill = await create({ database, secret: SECRET });
  await kept({ stop: waybill.close });
  return waybill;
}

it('flags what 0.2.0 left wrong, offers no refund twice, and stops the process of 0.2.0', async () => {
  const { url } = await kept(createDatabase());
  const old = await open((await importOld('0.2.0', 'apps/api')).createWaybill, url);
  old.worker.start();
  async function threeTeapots(state: string) {
    let order = await old.orders.place(anOrder({ lines: [{ name: 'Teapot', quantity: 3, unit_price: 1400 }] }));
    while (order.state !== state) {
      const data = order.state === 'placed' ? paymentFor(order) : {};
      order = await old.orders.transition(order.id, { event: 'advance_order', data }, { waitSeconds: 20 });
    }
    return order;
  }
  const [resent, refunded, returned] = [
    await threeTeapots('shipped'),
    await threeTeapots('paid'),
    await threeTeapots('received'),
  ];
  await old.orders.edit(resent.id, { reason, credit: units([0, 1]) });
  await old.orders.reship(resent.id, 1, { reason }, { waitSeconds: 20 });
  await old.orders.recordRefund(refunded.id, usd(refunded.total));
  await old.orders.requestReturn(returned.id, { reason, lines: units([0, 2]) });
  await old.orders.edit(returned.id, { reason, credit: units([0, 1]), refund: usd(1400) });

  const { orders, verify } = await open(createWaybill, url);

  expect(await verify()).toMatchObject({ ok: true });
  expect((await orders.list({ needs_attention: true, sort: 'oldest' })).data.map(({ attention }) => attention)).toEqual(
    [[{ reason: 'more_than_owed' }], [{ reason: 'refunded', shipment: 1 }]],
  );
  expect(await orders.edit(resent.id, { reason, remove: units([0, 1]) })).toMatchObject({
    total: resent.total - 1400,
    needs_attention: false,
    shipments: [{}, { lines: units([0, 2]) }],
  });
  expect((await orders.settleReturn(returned.id, 1)).returns).toMatchObject([{ amount_credited: 1400 }]);
  await expect(old.orders.recordPayment(refunded.id, usd(1))).rejects.toMatchObject({ code: 'unavailable' });
  expect(await verify()).toMatchObject({ ok: true });
}, 120_000);
