import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, input, link, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();

test('the open orders lead to just those, and the ledger keeps what is owed to us and by us apart', async () => {
  const { api } = waybill;
  const unpaid = await api.move(await api.place({ payment_terms: 'invoice' }), 'advance_order');
  await api.advanceTo(unpaid, 'received');
  const credit = { credit: [{ line: 0, quantity: 2 }], shipping: 0, reason: 'Broken' };
  await api.tell(await api.orderIn('received'), 'edits', credit);
  await api.move(await api.place(), 'cancel', { reason: 'Twice' });
  await api.place({ reference: 'OPEN-1' });
  await api.orderIn('shipped', { reference: 'OPEN-2' });

  const page = await open(api);
  await link(page, 'Open orders 2').waitFor();
  const [drawing, legend] = await Promise.all(
    ['> svg', 'figcaption'].map((part) => page.locator(`.diagram ${part}`).boundingBox()),
  );
  expect(legend?.y).toBeGreaterThanOrEqual(Number(drawing?.y) + Number(drawing?.height));
  await link(page, 'Open orders 2').click();
  await sees(page.locator('tbody .reference'), /^OPEN-2\nOPEN-1$/);
  expect((await api.get('/v1/orders?finished=true')).body.data).toHaveLength(3);
  expect(
    String((await api.get('/v1/exports/orders?finished=false&format=ndjson')).body)
      .trim()
      .split('\n'),
  ).toHaveLength(2);

  await link(page, 'Ledger').click();
  await sees(card(page, 'USD'), 'Sales$28.00 credit$28.00$56.00');
  await sees(card(page, 'USD'), 'Receivable$0.00 $33.00$33.00');
  await sees(card(page, 'USD'), 'Owed by customers on booked orders: $33.00Owed back to customers: $33.00');
});

test('a day that is half typed is refused, and not taken for all days', async () => {
  const page = await open(waybill.api, 'ledger');
  await button(page, 'Download the journal').click();
  await input(page, 'from').pressSequentially('03');
  await button(page, 'Download').click();
  await sees(dialog(page), 'First day is not complete');
});
