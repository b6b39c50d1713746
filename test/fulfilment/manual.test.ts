import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { callCli } from '../support/call-cli.ts';
import { settingsFor, spawnServer } from '../support/cli.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';
import { MailServer } from '../support/mail-server.ts';
import { codeBlock, codeBlocks } from '../support/markdown.ts';
import { readPdf } from '../support/read-pdf.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
const [templateConfig] = codeBlocks('docs/fulfilment.md', 'ts');
const [methodsConfig, carrierConfig] = codeBlocks('docs/carriers.md', 'ts');
let cwd: string;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'waybill-fulfilment-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

/** The variables that a page exports. Whatever names a server is replaced by the caller. */
function exported(page: string): Record<string, string> {
  const pairs = [...codeBlock(page, 'sh', 'export ').matchAll(/([A-Z\d_]+)=(?:'([^']*)'|(\S+))/g)];
  return Object.fromEntries(
    pairs.map(([, name, quoted, bare]) => [name, quoted ?? bare]).filter(([name]) => !/(SMTP|BASE)_URL/.test(name)),
  );
}

async function serve(config: string, env: Record<string, string>) {
  writeFileSync(join(cwd, 'waybill.config.ts'), config);
  return cleanUp(spawnServer({ cwd, env: { ...env, ...settingsFor((await cleanUp(createMigratedDatabase())).url) } }));
}

it("ships with UPS and mails in the manual's own words, set up as the manual says, and then stops cleanly", async () => {
  const [ups, smtp] = await Promise.all([cleanUp(UpsStandIn.start()), cleanUp(MailServer.start())]);
  const { clientId, clientSecret, baseUrl } = ups.account;
  const { api, stop } = await serve(templateConfig, {
    ...exported('docs/fulfilment.md'),
    ...exported('docs/carriers.md'),
    UPS_CLIENT_ID: clientId,
    UPS_CLIENT_SECRET: clientSecret,
    UPS_BASE_URL: baseUrl,
    SMTP_URL: smtp.url,
  });
  const order = await api.orderIn('shipped', { reference: 'A-1' });
  const [label] = await readPdf((await api.get(`/v1/orders/${order.id}/documents/shipping_label`)).body);
  const [list] = await readPdf((await api.get(`/v1/orders/${order.id}/documents/pick_list`)).body);

  expect([label?.barcodes[0]?.text, list?.barcodes[0]?.text]).toEqual([...ups.liveLabels(), 'A-1']);
  expect(smtp.inbox).toMatchObject([
    { subject: 'Bestellung A-1 ist unterwegs', html: expect.stringContaining(`<b>${order.tracking_number}</b>`) },
  ]);
  const { code, stderr } = await stop();
  expect(code).toBe(0);
  expect(stderr).not.toContain(clientSecret);
});

it("chooses carriers by the manual's table, and keeps EasyPost's key out of its output", async () => {
  const [ups, easypost] = await Promise.all([cleanUp(UpsStandIn.start()), cleanUp(EasyPostStandIn.start())]);
  const { api, stop } = await serve(methodsConfig, {
    ...exported('docs/carriers.md'),
    UPS_CLIENT_ID: ups.account.clientId,
    UPS_CLIENT_SECRET: ups.account.clientSecret,
    UPS_BASE_URL: ups.account.baseUrl,
    UPS_DAILY_PICKUP: 'true',
    EASYPOST_API_KEY: easypost.account.apiKey,
    EASYPOST_BASE_URL: easypost.account.baseUrl,
  });
  const serviceOf = async (shipping_method) => (await api.orderIn('packaged', { shipping_method })).label.service;
  expect([await serviceOf('Overnight'), await serviceOf('Standard')]).toEqual(['01', 'USPS/GroundAdvantage']);
  expect(ups.received('pickup')).toEqual([]);
  expect(JSON.stringify(await stop())).not.toContain(easypost.account.apiKey);
});

it("ships with the manual's own carrier", async () => {
  const courier = createServer((_, response) => response.end(JSON.stringify({ number: 'B1', pdf: btoa('%PDF') })));
  await once(courier.listen(0, '127.0.0.1'), 'listening');
  await cleanUp({ stop: () => courier.close().closeAllConnections() });
  const BIKES_URL = `http://127.0.0.1:${(courier.address() as AddressInfo).port}`;

  const { api } = await serve(carrierConfig, { ...exported('docs/fulfilment.md'), BIKES_URL });
  expect(await api.orderIn('received')).toMatchObject({
    carrier: 'bikes',
    tracking_number: 'B1',
    needs_attention: false,
  });
});

it('stops the start at a wrong setting, with one line that names it', async () => {
  expect(await callCli(['serve'], { cwd, env: { WAREHOUSE_TIME_ZONE: 'Berlin' } })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /^[^\n]*WAREHOUSE_TIME_ZONE \(warehouse.timeZone\) must be a time zone such as Europe\/Berlin.\n$/,
    ),
  });
});

it('refuses to fill a demo when a real carrier would be paid for its labels', async () => {
  writeFileSync(join(cwd, 'waybill.config.ts'), carrierConfig);
  const { code, stderr } = await callCli(['demo'], {
    cwd,
    env: settingsFor((await cleanUp(createMigratedDatabase())).url),
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('would buy real labels from bikes')]);
});
