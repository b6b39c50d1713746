import { settingsFor, spawnServer } from '../support/cli.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { useCleanUp } from '../support/waybill.ts';
import { button, card, dialog, fill, input, isAt, link, notesOf, sees, send, useConsole } from './operator.ts';

const open = useConsole();
const kept = useCleanUp();

async function serve(config: string) {
  const env = {
    ...settingsFor((await kept(createMigratedDatabase())).url),
    WAYBILL_CONFIG: config,
  };
  return (await kept(spawnServer({ env }))).api;
}

test("a team's own state is in the diagram, and its own event is sent from a form made of its schema", async () => {
  const api = await serve('examples/fraud-review/waybill.config.ts');
  const order = await api.orderIn('in_review', { reference: 'BIG-1', shipping: 100_000 });
  const page = await open(api);
  await sees(page.locator('.diagram .caption'), 'Approve');
  await link(page, 'In review 1').click();
  await link(page, 'BIG-1').click();
  await isAt(page, 'In review');

  await send(page, 'Approve', 'Paid');
  await eventually(async () => expect(await notesOf(input(page, 'reviewer'))).toMatch(/^Reviewer /));
  await fill(page, { reviewer: 'Risk desk' });
  await button(page, 'Move to paid').click();
  await sees(card(page, 'Timeline'), 'ReviewerRisk desk');
  expect((await api.events(order)).find(({ type }) => type === 'order.paid').data).toMatchObject({
    event: 'approve',
    reviewer: 'Risk desk',
  });
});

test("a team's own command has a button where the state and the role allow it, and a form made of its schema", async () => {
  const api = await serve('examples/serial-number/waybill.config.ts');
  const order = await api.place();
  const page = await open(api, `orders/${order.id}`);
  await isAt(page, 'Placed');
  expect(await button(page, 'Record serial').count()).toBe(0);

  await api.advanceTo(order, 'paid');
  await button(page, 'Record serial').click();
  await fill(page, { sku: 'CUP', serial: '<b>A-1</b>' });
  await button(dialog(page), 'Record serial').click();
  await eventually(async () => expect(await notesOf(input(page, 'sku'))).toBe('SKU is not on this order'));
  await fill(page, { sku: 'TEA' });
  await button(dialog(page), 'Record serial').click();
  await sees(
    card(page, 'Timeline').locator('[data-kind=command]').first(),
    /^Record serialv3 · .*SKUTEASerial<b>A-1<\/b>$/,
  );
  await sees(page.locator('.journey-card'), 'Version 3 of 3: Record serial');

  const viewer = await open(await api.as('viewer'), `orders/${order.id}`);
  await sees(card(viewer, 'Timeline'), 'Record serial');
  expect(await button(viewer, 'Record serial').count()).toBe(0);
});

test('a second workflow has its own diagram, and its order shows the next deadline until it moves on', async () => {
  const api = await serve('test/workflows/fixtures/return-workflow.config.ts');
  await api.move(await api.place({ workflow: 'return', reference: 'RMA-1' }), 'approve');
  const page = await open(api);
  await button(page, 'Return').click();
  await link(page, 'Approved 1').click();
  await link(page, 'RMA-1').click();
  await sees(card(page, 'What can happen next'), 'Deadline: Expire in 13 d 23 h');

  await button(page, 'Receive').click();
  await input(page, 'condition').selectOption('As new');
  await button(page, 'Move to received').click();
  await isAt(page, 'Received');
  expect(await page.getByText('Deadline:').count()).toBe(0);
});
