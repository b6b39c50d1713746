import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { WAIT } from '../support/api.ts';
import { settingsFor, spawnCli, spawnServer } from '../support/cli.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { codeBlock } from '../support/markdown.ts';
import { useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';

const using = useCleanUp();
const PAGE = 'docs/monitoring.md';

async function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-tracing-'));
  await using({ drop: () => rmSync(folder, { recursive: true }) });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const tracing = codeBlock(PAGE, 'js', 'NodeTracerProvider');
  for (const [name, text] of Object.entries({ 'tracing.mjs': tracing, ...files }))
    writeFileSync(join(folder, name), text);
  return folder;
}

async function settingsWith(collector: { url: string }) {
  const database = await using(createMigratedDatabase());
  // The SDK would send nothing by itself for ten minutes, so whatever arrives was sent at the shutdown.
  const otel = { OTEL_EXPORTER_OTLP_ENDPOINT: collector.url, OTEL_BSP_SCHEDULE_DELAY: '600000' };
  return { ...settingsFor(database.url), ...otel };
}

const configured = () => folderWith({ 'waybill.config.ts': codeBlock(PAGE, 'ts', './tracing.mjs') });

test("with the manual's lines, a request without a trace is followed to its hook in a separate worker", async () => {
  const collector = await using(startReceiver(() => 200));
  const env = await settingsWith(collector);
  const sent = () =>
    collector.requests.splice(0).flatMap(({ raw }) => JSON.parse(raw).resourceSpans[0].scopeSpans[0].spans);
  const imported = { ...env, NODE_OPTIONS: '--import ./tracing.mjs' };
  const server = await using(spawnServer({ env, cwd: await configured() }, ['--no-worker']));
  const worker = await using(spawnCli(['worker'], { env: imported, cwd: await folderWith({}) }));
  await worker.printed(/is running/);
  const order = await server.api.advanceTo(await server.api.place(), 'paid', WAIT);
  expect(sent()).toEqual([]);

  expect(await server.stop()).toMatchObject({ code: 0 });
  const ofServer = sent();
  expect(ofServer.map(({ name }) => name)).toEqual(['command place', 'gate PaymentValidator', 'command transition']);
  const { traceId, spanId } = ofServer[2];

  expect(await worker.stop()).toMatchObject({ code: 0 });
  const attributes = expect.arrayContaining([{ key: 'waybill.order.id', value: { stringValue: order.id } }]);
  expect(sent()).toMatchObject([
    { name: 'hook pick_list', traceId, parentSpanId: spanId, links: [{ traceId, spanId }], attributes },
  ]);
});

test('a collector that never answers does not keep the server from ending', async () => {
  const collector = await using(startReceiver(() => undefined));
  const env = { ...(await settingsWith(collector)), OTEL_EXPORTER_OTLP_TIMEOUT: '600000' };
  const server = await using(spawnServer({ env, cwd: await configured() }));
  await server.api.place();
  expect(await server.stop()).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('last spans could not be sent'),
  });
});
