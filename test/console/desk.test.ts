import { succeeded } from '../support/api.ts';
import { addRule, addWarehouse, goodsOf, lineOf } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, fill, input, link, notesOf, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();

const choose = async (page, choices: Record<string, string>) => {
  for (const [path, label] of Object.entries(choices)) await input(page, path).selectOption({ label });
};

test('a rule is written, rehearsed and saved; the next such order is held, commented on, released, and first on the bench', async () => {
  const { api } = waybill;
  const large = { currency: 'EUR', lines: [lineOf('POT', { unit_price: 60_000 })] };
  await api.orderIn('paid', { reference: 'SMALL', currency: 'EUR' });
  await api.orderIn('paid', { ...large, reference: 'DOLLARS', currency: 'USD' });
  await api.place({ ...large, reference: 'LARGE-1' });

  const page = await open(api, 'rules');
  await link(page, 'New rule').click();
  await choose(page, { 'when[0].field': 'Total', 'when[0].op': 'is at least', 'then[0].action': 'Hold it' });
  await fill(page, {
    name: 'Review large',
    'when[0].value': '500',
    currency: 'EUR',
    'then[0].reason': 'Check for fraud',
  });
  await button(page, 'Add a row to Actions').click();
  await button(page, 'Add a row to Actions').click();
  await choose(page, { 'then[1].action': 'Tag it', 'then[2].action': 'Give it priority' });
  await fill(page, { 'then[1].tag': 'large' });
  const rehearsal = card(page, 'What it would have done');
  await sees(rehearsal, /acted on 1 of the latest 3 orders: Hold it “Check for fraud”\. Tag it “large”.*LARGE-1/);

  await button(page, 'Save the rule').click();
  await eventually(async () => expect(await notesOf(input(page, 'name'))).toContain('small letters'));
  await fill(page, { name: 'review-large' });
  await button(page, 'Save the rule').click();
  await sees(page.getByRole('table'), 'Total is at least €500.00, and Currency is EUR');

  const order = await api.orderIn('paid', { ...large, reference: 'LARGE-2' });
  await page.goto(`${api.url}/admin/orders/${order.id}`);
  await sees(page.locator('.notice'), 'Held: Check for fraud');
  await sees(page.locator('.tag'), 'large');
  await sees(card(page, 'Timeline'), /Hold 1 added.*by the rule review-large/);
  await page.getByRole('textbox', { name: 'Comment' }).fill('<b>Rang</b> the bank');
  await button(page, 'Comment').click();
  await sees(card(page, 'Timeline'), /by key:admin.*<b>Rang<\/b> the bank/);
  await button(page, 'Release').click();
  await button(page, 'Release it').click();
  await sees(card(page, 'Timeline'), 'Hold 1 released');
  await link(page, 'Pack').first().click();
  await sees(card(page, 'Next to pack').getByRole('button'), /^LARGE-2\nSMALL\nDOLLARS$/);
});

test('a saved rule opens as it was written, is saved unchanged, and can be put earlier and turned off', async () => {
  const { api } = waybill;
  const when: [string, string, unknown?][] = [
    ['metadata.risk', 'at_least', 80],
    ['lines.sku', 'in', ['A, B', 'C']],
    ['note', 'is_blank', false],
    ['shipping', 'at_most', 1250],
    ['priority', 'is', true],
  ];
  await addRule(api, 'first', [['tags', 'is', 'never']], { action: 'priority' });
  const rule = await addRule(api, 'second', when, { action: 'ship_by', working_days: 2 });
  const page = await open(api, 'rules/edit/second');
  await sees(card(page, 'What it would have done'), /latest|no orders/);
  await button(page, 'Save the rule').click();
  await button(page, 'Run second earlier').click();
  await page
    .getByRole('row', { name: /second/ })
    .getByRole('button', { name: 'Turn off' })
    .click();
  await eventually(async () =>
    expect(await succeeded(api.get('/v1/rules/second'))).toEqual({
      ...rule,
      position: rule.position - 1,
      enabled: false,
    }),
  );
});

test("an order is tagged, held, dated and moved on its page, and a supplier's shipment leaves with its number", async () => {
  const { api } = waybill;
  await Promise.all([addWarehouse(api, 'east'), addWarehouse(api, 'sofas', { external: true })]);
  const order = await api.orderIn('paid', { lines: [lineOf('A'), lineOf('S', { warehouse: 'sofas' })] });
  const page = await open(api, `orders/${order.id}`, { viewport: { width: 390, height: 800 } });
  const submit = async (verb: string) => {
    await button(dialog(page), verb).click();
    await dialog(page).waitFor({ state: 'detached' });
  };

  await button(card(page, 'Shipment 2'), 'The supplier has sent it').click();
  await fill(page, { tracking_number: 'SOFA-1' });
  await submit('Mark it as shipped');
  await sees(card(page, 'Shipment 2'), 'SOFA-1');
  await button(card(page, 'Shipment 1'), 'Move').click();
  await choose(page, { warehouse: 'east' });
  await submit('Move it');
  await sees(card(page, 'Shipment 1'), 'from east');
  await button(page, 'Priority and dates').click();
  await fill(page, { ship_by: '2020-01-01T12:00' });
  await submit('Save');
  await button(page, 'Tag').click();
  await fill(page, { tags: 'VIP, gift' });
  await submit('Add');
  await button(page, 'Remove the tag gift').click();
  await button(page, 'Hold').click();
  await fill(page, { reason: 'Pre-order' });
  await submit('Hold it');
  await sees(page.locator('.handling'), 'Late');

  const now = await api.order(order);
  expect(now).toMatchObject({ tags: ['VIP'], held: true, ship_by: '2020-01-01T12:00:00.000Z', priority: false });
  expect([goodsOf(now), now.shipments[1].state]).toEqual([['east: A', 'sofas: S'], 'shipped']);
});
