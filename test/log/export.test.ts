import { parse } from 'csv-parse/sync';
import { createClient } from '#client';
import { callCli } from '../support/call-cli.ts';
import { settingsFor } from '../support/cli.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });
const download = (options) => createClient({ url: waybill.api.url, key: waybill.api.key }).events.export(options);

test("the filtered feed downloads as the API's JSON, and as a CSV in which a user's text is no formula", async () => {
  const { api, databaseUrl } = waybill;
  const order = await api.place({ reference: '=1+1' });
  await api.move(order, 'cancel', { reason: 'Twice;=2+2\n"so"' });
  await api.place();
  const events = await api.events(order);

  const json = await download({ order_id: order.id, format: 'ndjson' });
  expect([json.name, await json.text()]).toEqual([
    'events.ndjson',
    events.map((one) => `${JSON.stringify(one)}\n`).join(''),
  ]);
  const csv = await (await download({ type: 'order.cancelled' })).text();
  const data = expect.stringContaining(`Twice;'=2+2`);
  expect(parse(csv, { columns: true })).toEqual([{ ...events[1], command: undefined, reference: "'=1+1", seq: '2', version: '2', data }]);
  const args = ['export', 'events', '--format', 'csv', '--type', 'order.cancelled'];
  expect((await callCli(args, { env: settingsFor(databaseUrl) })).stdout.replace('\uFEFF', '')).toBe(csv);
});

test('no match gives only the head of a CSV, and a filter that cannot match is refused', async () => {
  expect(await (await download({ actor: 'nobody' })).text()).toMatch(/^recorded_at,.*,data\r\n$/);
  expect(await (await download({ actor: 'nobody', format: 'ndjson' })).text()).toBe('');
  await expect(download({ type: 'order.lost' })).rejects.toMatchObject({ status: 422 });
});
