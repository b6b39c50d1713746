import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Api, paymentFor, SECRET, units } from '../support/api.ts';
import { settingsFor, spawnServer } from '../support/cli.ts';
import { createDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { useCleanUp } from '../support/waybill.ts';

const kept = useCleanUp();

async function serve(example: string, env = {}, WAYBILL_CONFIG = `examples/${example}/waybill.config.ts`) {
  const { url } = await kept(createDatabase());
  return (await kept(spawnServer({ env: { ...settingsFor(url), WAYBILL_CONFIG, ...env } }))).api;
}

it('reviews large orders for fraud and checks the stock, in under 40 lines', async () => {
  expect(readFileSync('examples/fraud-review/waybill.config.ts', 'utf8').split('\n').length).toBeLessThan(40);
  const api = await serve('fraud-review');
  const teapots = (quantity) => api.place({ lines: [{ sku: 'POT-204', name: 'Teapot', quantity, unit_price: 5400 }] });
  expect((await api.advanceTo(await teapots(2), 'received')).workflow.version).toBe(2);

  const large = await teapots(30);
  expect((await api.send(large, { event: 'advance_order' })).body.errors).toEqual({ payment: ["can't be blank"] });
  expect((await api.send(large, { event: 'advance_order', to: 'paid', data: paymentFor(large) })).status).toBe(409);
  expect((await api.move(large, 'advance_order', paymentFor(large))).state).toBe('in_review');
  expect(await api.hooks(large)).toEqual([]);
  expect((await api.send(large, { event: 'cancel' })).body.errors).toEqual({ reason: ["can't be blank"] });

  expect((await api.move(large, 'approve', { reviewer: 'Risk desk' })).state).toBe('paid');
  expect(await api.hooks(large)).toMatchObject([{ hook: 'pick_list', status: 'succeeded' }]);
  const { body } = await api.send(large, { event: 'advance_order' });
  expect(body.errors).toEqual({ 'lines[0].quantity': ['is more than the 2 in stock'] });

  await api.tell(large, 'shipments', { lines: units([0, 2]) });
  expect((await api.advanceShipment(large, 2, 'assembled')).state).toBe('paid');
  const picked = (quantity) => ({ event: 'advance_order', data: { picked: units([0, quantity]), backorder: true } });
  expect((await api.send(large, picked(3))).body.errors).toEqual(body.errors);
  expect((await api.send(large, picked(2))).body.shipments.map(({ lines }) => lines[0].quantity)).toEqual([2, 2, 26]);
});

it('takes returns for 30 days after shipping, and mails a slip, in under 30 lines', async () => {
  expect(readFileSync('examples/returns/waybill.config.ts', 'utf8').split('\n').length).toBeLessThan(30);
  const api = await serve('returns');
  async function shipped(daysAgo: number) {
    const occurred_at = new Date(Date.now() - daysAgo * 86_400_000).toISOString();
    return api.tell(await api.orderIn('packaged'), 'transitions', { event: 'advance_order', occurred_at });
  }
  const back = { lines: units([0, 1]), reason: 'Too small' };
  expect((await api.ask(await shipped(31), 'returns', back)).body.full_messages).toEqual([
    'Teapot was sent more than 30 days ago',
  ]);
  const order = await api.tell(await shipped(29), 'returns', back);
  expect((await api.hooks(order)).at(-1)).toMatchObject({ hook: 'send_return_slip', result: { return: 1 } });
});

it('records a serial number, with a gate and a hook, in under 30 lines', async () => {
  expect(readFileSync('examples/serial-number/waybill.config.ts', 'utf8').split('\n').length).toBeLessThan(30);
  const api = await serve('serial-number');
  const order = await api.orderIn('paid');
  const record = (sku: string, serial: string) => api.ask(order, 'commands/record_serial', { data: { sku, serial } });

  expect((await record('CUP', 'A-1')).body.errors).toEqual({ sku: ['is not on this order'] });
  expect((await record('TEA', 'A-1')).body).toMatchObject({ state: 'paid', version: order.version + 1 });
  expect((await api.hooks(order)).at(-1)).toMatchObject({ hook: 'register_warranty', result: { serial: 'A-1' } });
  expect((await record('TEA', 'A-1')).body.full_messages).toEqual(['Serial was just recorded']);
});

it("runs 0.1.0's workflow named return beside orders, and expires one whose parcel never comes", async () => {
  const api = await serve('', { RETURN_DAYS: '0.00004' }, 'test/workflows/fixtures/return-workflow.config.ts');
  const [back, lost] = [await api.place({ workflow: 'return' }), await api.place({ workflow: 'return' })];
  expect([back.state, (await api.place()).state]).toEqual(['requested', 'placed']);

  await api.move(lost, 'approve');
  await api.move(await api.move(back, 'approve'), 'receive', { condition: 'as_new' });
  expect((await api.send(back, { event: 'refund', data: { amount: 9999 } })).body.full_messages).toEqual([
    'Amount must be less than or equal to 3300',
  ]);
  expect((await api.move(back, 'refund', { amount: 2800 })).state).toBe('refunded');
  expect(await api.hooks(back)).toMatchObject([{ hook: 'pay_back', result: { amount: 2800, currency: 'USD' } }]);
  await eventually(async () => expect((await api.order(lost)).state).toBe('expired'));
});

it('makes goods to order, with a deposit, a check that loops, a second person and the balance, in under 50 lines', async () => {
  expect(readFileSync('examples/made-to-order/waybill.config.ts', 'utf8').split('\n').length).toBeLessThan(50);
  const admin = await serve('made-to-order');
  const [ada, bo] = [await admin.as('operator', 'ada'), await admin.as('operator', 'bo')];
  const order = await ada.place({ workflow: 'made_to_order' });
  const refusal = async (api: Api, event: string, data?: object) =>
    (await api.send(order, { event, data })).body.full_messages;
  const pay = (amount: number) => ada.tell(order, 'payments', { amount, currency: 'USD' });

  await pay(989);
  expect(await refusal(ada, 'begin')).toEqual(['A deposit of 30% comes first']);
  await pay(1);
  await ada.move(order, 'begin');
  for (const fault of ['Crack', 'Glaze', 'Lid']) await ada.move(await ada.move(order, 'finish'), 'rework', { fault });
  await ada.move(order, 'finish');
  expect(await refusal(ada, 'rework', { fault: 'Spout' })).toEqual(['It has been reworked three times: cancel it']);

  await ada.move(order, 'pass', { grade: 'b' });
  expect(await refusal(ada, 'approve')).toEqual(['A second person must approve it', 'Grade b needs an admin']);
  expect(await refusal(bo, 'approve')).toEqual(['Grade b needs an admin']);
  const mayApprove = async (api: Api) => (await api.get(`/v1/orders/${order.id}/transitions`)).body.data[0].allowed;
  expect([await mayApprove(bo), await mayApprove(admin)]).toEqual([false, true]);
  await admin.move(order, 'approve');
  expect(await admin.hooks(order)).toMatchObject([{ hook: 'ask_for_balance', result: { due: 2310, grade: 'b' } }]);

  expect(await refusal(ada, 'ship')).toEqual(['Balance must be paid before it ships']);
  await pay(2310);
  expect(await ada.move(order, 'ship')).toMatchObject({ state: 'shipped', finished: true, balance: 0 });
  expect((await admin.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
});

it("shares a transaction with an Express shop, and serves the API under the shop's sign-in", async () => {
  const { url } = await kept(createDatabase());
  const env = { PATH: process.env.PATH, DATABASE_URL: url, WAYBILL_SECRET: SECRET, STAFF_TOKEN: 'staff', PORT: '0' };
  const child = spawn(process.execPath, ['--import=tsx', 'examples/shop/server.ts'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  await kept({ stop: () => child.kill('SIGKILL') && exited });
  const [printed] = await Promise.race([once(child.stdout, 'data'), exited]);
  const shop = new Api(/http\S+/.exec(String(printed))[0]);

  const sold = await shop.post('/checkout', { sku: 'POT-204', quantity: 2 });
  expect([sold.status, (await shop.post('/checkout', { sku: 'POT-204', quantity: 2 })).status]).toEqual([201, 409]);
  expect(await query(url, 'SELECT units FROM stock')).toEqual([{ units: 1 }]);

  const staff = { 'x-staff-token': 'staff' };
  expect((await shop.get('/fulfilment/v1/orders')).status).toBe(401);
  expect((await shop.get('/fulfilment/v1/keys', staff)).status).toBe(403);
  expect((await shop.get('/fulfilment/v1/orders', staff)).body.data).toMatchObject([{ id: sold.body.id }]);
  const path = `/fulfilment/v1/orders/${sold.body.id}`;
  await shop.post(
    `${path}/transitions`,
    { event: 'advance_order', data: paymentFor(sold.body) },
    { ...staff, prefer: 'wait=20' },
  );
  const events = (await shop.get(`${path}/events`, staff)).body.data;
  expect(events.map(({ actor }) => actor)).toEqual(['checkout', 'staff', 'worker']);

  child.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);
});
