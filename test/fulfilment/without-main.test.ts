// A business whose only warehouse was added in the console, so that `main` has no address.
import { addWarehouse, lineOf } from '../support/business.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startWaybill, type TestWaybill } from '../support/waybill.ts';

let ups: UpsStandIn, easypost: EasyPostStandIn, waybill: TestWaybill;

beforeAll(async () => {
  [ups, easypost] = await Promise.all([UpsStandIn.start(), EasyPostStandIn.start()]);
  waybill = await startWaybill({
    ups: { ...ups.account, service: '2nd Day Air' },
    easypost: { ...easypost.account, service: 'USPS/Express' },
  });
});
afterAll(() => waybill.stop().then(() => Promise.all([ups.stop(), easypost.stop()])));

it.each([
  ['ups', '02'],
  ['easypost', 'USPS/Express'],
])('ships with %s from an added warehouse, by the service in the settings', async (carrier, service) => {
  const boxes = [{ name: 'Small', length_mm: 200, width_mm: 150, height_mm: 100 }];
  await addWarehouse(waybill.api, carrier, { carrier, boxes, default_box: 'Small' });
  const order = await waybill.api.orderIn('packaged', { lines: [lineOf('POT', { warehouse: carrier })] });
  expect(order.label).toMatchObject({ carrier, service });
});

it.each(['ups', 'easypost'])('refuses a parcel from main for %s, and names the warehouse', async (carrier) => {
  const command = { event: 'advance_order', data: { ship_with: { carrier } } };
  const { status, body } = await waybill.api.ask(await waybill.api.orderIn('paid'), 'transitions', command);
  expect([status, body.full_messages]).toEqual([422, [expect.stringContaining(`main lacks what ${carrier} needs`)]]);
});
