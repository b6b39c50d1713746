import { builtInCarrier, builtInHooks, createWaybill, easyPostCarrier, upsCarrier } from '../../apps/api/index.ts';
import { withUps } from '../../libs/fulfilment/fixtures/settings.ts';
import { SECRET, succeeded, units } from '../support/api.ts';
import { addShop, addWarehouse, lineOf } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
const example = (words: string, given = {}) =>
  evaluate(codeBlock('docs/embedding.md', 'ts', words), { defineConfig: Object, builtInHooks, upsCarrier, ...given });

it("runs the manual's wrapper of UPS, which keeps its warehouses, its recovery and its voiding", async () => {
  const ups = await cleanUp(UpsStandIn.start());
  const hooks = { shipping_label: { retry: { firstDelayMs: 10 } } };
  const { api } = await cleanUp(startWaybill({ ...withUps(ups), ...(await example('upsCarrier(')), hooks }));
  await addWarehouse(api, 'boston');
  ups.play('ship', { status: 503 });
  const placed = await api.orderIn('assembled', { priority: true, lines: [lineOf('POT', { warehouse: 'boston' })] });
  await eventually(async () => expect(await api.order(placed)).toMatchObject({ label: { carrier: 'ups' } }));

  const { Service, Shipper } = ups.received('ship').at(-1).body.ShipmentRequest.Shipment;
  expect([Service.Code, Shipper.Address.City]).toEqual(['01', 'Boston']);
  expect([ups.received('recover').length, ups.liveLabels().length]).toEqual([1, 1]);
  expect(await api.move(placed, 'cancel', { reason: 'Ordered twice' })).toMatchObject({ needs_attention: false });
  expect(ups.liveLabels()).toEqual([]);
});

it("runs the manual's wrappers of hooks, which buy one label through a retry and mail under the shop's brand", async () => {
  const [ups, smtp] = await Promise.all([cleanUp(UpsStandIn.start()), cleanUp(MailServer.start())]);
  const noted = [];
  const erp = { noteLabel: (_, number) => noted.push(number) === 1 && Promise.reject(new Error('The ERP is down')) };
  const { hooks } = await example('builtInHooks.', { erp });
  hooks.shipping_label = { run: hooks.shipping_label, retry: { firstDelayMs: 10 } };
  const mail = { smtpUrl: smtp.url, from: 'shop@example.com' };
  const { api } = await cleanUp(startWaybill({ ...withUps(ups), mail, hooks }));
  await addShop(api, 'outlet', { brand: { name: 'The Outlet', mail_from: 'outlet@example.com' } });

  const assembled = await api.orderIn('assembled', { shop: 'outlet' });
  await eventually(async () => expect((await api.order(assembled)).label).not.toBeNull());
  const { tracking_number } = await api.advanceTo(await api.order(assembled), 'shipped');
  expect([noted, ups.liveLabels()]).toEqual([[tracking_number, tracking_number], [tracking_number]]);

  await api.orderIn('shipped', { metadata: { gift: true } });
  expect(smtp.inbox).toMatchObject([{ from: { address: 'outlet@example.com' } }]);
  expect(smtp.inbox[0].text).toContain(tracking_number);
});

it('lets every hook and the built-in carrier be wrapped, and runs the wrappers after the commit', async () => {
  const [ran, committed] = [new Set(), []];
  const wrappers = Object.entries(builtInHooks).map(([name, run]) => [
    name,
    (context) => (ran.add(name), run({ ...context })),
  ]);
  const watching = builtInCarrier(({ ship }) => ({
    async ship(shipment, ...rest) {
      committed.push((await api.order(shipment.order)).state);
      return ship(shipment, ...rest);
    },
  }));
  const { api } = await cleanUp(startWaybill({ hooks: Object.fromEntries(wrappers), carriers: [watching] }));
  const order = await api.orderIn('received');
  await api.tell(order, 'returns', { lines: units([0, 1]), reason: 'Chipped', label: true, mail_label: true });
  await api.tell(order, 'returns/1/cancel', {});
  const troubled = await api.move(await api.orderIn('assembled'), 'exception', { reason: 'Dropped' });
  await api.move(troubled, 'cancel', { reason: 'Broken' });

  expect([...ran].sort()).toEqual(Object.keys(builtInHooks).sort());
  expect(committed).toEqual(['assembled', 'assembled']);
  expect((await succeeded(api.get('/v1/hooks'))).data.filter(({ status }) => status !== 'succeeded')).toEqual([]);
});

it('refuses a wrapper that would do nothing, or harm, and says why', async () => {
  const { api, databaseUrl } = await cleanUp(startWaybill({ hooks: { pick_list: builtInHooks.shipping_label } }));
  const [hook] = await api.hooks(await api.orderIn('paid'));
  expect(hook).toMatchObject({ status: 'dead', error: expect.stringContaining('your own hook "shipping_label"') });

  for (const [wrapper, words] of [
    [easyPostCarrier(() => ({})), 'wraps easypost, which is not set up'],
    [{ name: 'mine', ship() {} }, 'must list what upsCarrier'],
    [builtInCarrier(() => ({ name: 'mine' })), 'cannot change its name'],
    [builtInCarrier(() => ({ shipp() {} })), 'unknown member "shipp"'],
    [builtInCarrier(() => ({ ship: undefined })), 'needs a function as "ship"'],
    [builtInCarrier(async () => ({})), 'must return a plain object'],
  ])
    await expect(createWaybill({ database: databaseUrl, secret: SECRET, carriers: [wrapper] })).rejects.toThrow(words);
});
