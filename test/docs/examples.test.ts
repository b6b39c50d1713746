// The examples that no test of their own subject runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import pg from 'pg';
import { createWaybill, defineConfig, orderWorkflow } from '../../apps/api/index.ts';
import { checkOptions, configShape } from '../../apps/api/config-checks.ts';
import { ADMIN_KEY, anOrder, Api, paymentFor, SECRET } from '../support/api.ts';
import { settingsFor } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { freePort } from '../support/free-port.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';
import { runBlock } from '../support/shell.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';

const cleanUp = useCleanUp();
const example = (page: string, words: string, given = {}) =>
  evaluate(codeBlock(`docs/${page}.md`, 'ts', words), { defineConfig, orderWorkflow, ...given });

async function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-docs-'));
  await cleanUp({ drop: () => rmSync(folder, { recursive: true }) });
  return folder;
}

function background(program: string, args: string[], env: object) {
  const child = spawn(program, args, { env: { PATH: process.env.PATH, ...env } });
  const closed = once(child, 'close');
  const run = { printed: '', stop: () => (child.kill(), closed) };
  for (const output of [child.stdout, child.stderr]) output.on('data', (text) => (run.printed += text));
  return cleanUp(run);
}

test.each([
  ['monitoring', 'retention'],
  ['webhooks', 'retryDelaysMs'],
])('the configuration in %s.md with %s is accepted', async (page, words) => {
  const config = await example(page, words);
  expect(JSON.stringify(config)).toContain(words);
  checkOptions(configShape, config, page);
});

test('a replaced hook gets what workflows.md says', async () => {
  const picks = [];
  const warehouse = { pick: (order, { idempotencyKey }) => picks.push([order.id, idempotencyKey]) };
  const { api } = await cleanUp(startWaybill(await example('workflows', 'warehouse.pick', { warehouse })));
  const order = await api.orderIn('paid');
  expect(picks).toEqual([[order.id, (await api.hooks(order))[0].id]]);
});

test('the deadlines in workflows.md are stored with an order', async () => {
  const workflow = await evaluate(`return ${codeBlock('docs/workflows.md', 'ts', 'deadlines')}`, { orderWorkflow });
  const { api } = await cleanUp(startWaybill({ workflows: [workflow] }));
  const { deadline, created_at } = await api.place();
  expect([deadline.event, Date.parse(deadline.at) - Date.parse(created_at)]).toEqual(['cancel', 3 * 86_400_000]);
});

test('the hook in monitoring.md sends the trace on', async () => {
  const printer = await cleanUp(startReceiver());
  const config = await example('monitoring', 'PRINTER_URL', { process: { env: { PRINTER_URL: printer.url } } });
  const { api } = await cleanUp(startWaybill(config));
  const [order, traceparent] = [await api.place(), `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`];
  await api.move(order, 'advance_order', paymentFor(order), { traceparent });
  await eventually(() => expect(printer.requests).toMatchObject([{ headers: { traceparent } }]));
});

test('the alert rules name metrics that exist', async () => {
  const { services } = await cleanUp(startWaybill());
  const rules = readFileSync('docs/monitoring.md', 'utf8');
  const names = rules.match(/waybill_\w+/g).map((name) => name.replace(/_count$/, ''));
  const scraped = await services.metrics.scrape();
  expect(names.filter((name) => !scraped.includes(`# TYPE ${name} `))).toEqual([]);
});

test('the endpoint and the receiver in webhooks.md hear of a payment', async () => {
  const { api } = await cleanUp(startWaybill({ webhooks: { allowPrivateTargets: true } }));
  const PORT = await freePort();
  const env = { WAYBILL_URL: api.url, KEY: ADMIN_KEY, RECEIVER_URL: `http://127.0.0.1:${PORT}` };
  const { secret } = JSON.parse(await runBlock('docs/webhooks.md', 'curl', { cwd: '.', env }));
  const program = ['--input-type=module', '--eval', codeBlock('docs/webhooks.md', 'js', 'verify')];
  const receiver = await background(process.execPath, program, { PORT, WEBHOOK_SECRET: secret });
  await eventually(() => fetch(env.RECEIVER_URL));
  await api.orderIn('paid', { reference: 'HEARD' });
  await eventually(() => expect(receiver.printed).toBe('order.paid: order HEARD\n'));
});

test('the commands in log.md read, follow and export the feed', async () => {
  const { api, databaseUrl } = await cleanUp(startWaybill());
  const cwd = await newFolder();
  const { id } = await api.orderIn('shipped');
  const env = { ...settingsFor(databaseUrl), WAYBILL_URL: api.url, KEY: ADMIN_KEY, CURSOR: '1' };
  const { data } = JSON.parse(await runBlock('docs/log.md', 'type=order.shipped', { cwd, env }));
  expect(data).toMatchObject([{ order_id: id, type: 'order.shipped' }]);

  await runBlock('docs/log.md', 'export events', { cwd, env });
  expect(readFileSync(join(cwd, 'events.ndjson'), 'utf8')).toContain('"order.placed"');
  expect(JSON.parse(readFileSync(join(cwd, 'shipped.ndjson'), 'utf8'))).toMatchObject({ subject: id });

  const stream = await background('bash', ['-c', `exec ${codeBlock('docs/log.md', 'sh', 'stream')}`], env);
  await eventually(async () => (await api.place(), expect(stream.printed).toContain('"order.placed"')));
});

test('the app in embedding.md serves under its own sign-in, and shares a transaction', async () => {
  const pool = new pg.Pool({ connectionString: (await cleanUp(createDatabase())).url });
  await cleanUp({ stop: () => pool.end() });
  await pool.query("CREATE TABLE stock AS SELECT 'TEA' AS sku, 5 AS units");
  const app = express().use((req, _, next) => ((req.user = { name: 'shop' }), next()));
  const [opening] = codeBlock('docs/embedding.md', 'ts', 'createWaybill').split('// On shutdown');
  const given = { createWaybill, pool, app, process: { env: { WAYBILL_SECRET: SECRET } } };
  const waybill = await evaluate(`${opening}; return waybill`, given);
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  await cleanUp({ stop: () => (server.close().closeAllConnections(), waybill.close()) });

  const client = await pool.connect();
  await example('embedding', 'BEGIN', { client, waybill, input: anOrder(), sku: 'TEA' }).finally(client.release);
  const api = new Api(`http://127.0.0.1:${server.address().port}/fulfilment`);
  expect((await api.get('/v1/orders')).body.data).toHaveLength(1);
  expect((await pool.query('SELECT units FROM stock')).rows).toEqual([{ units: 4 }]);
});
