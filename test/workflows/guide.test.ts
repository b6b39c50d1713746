// What docs/workflows.md shows, run as it is written.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { defineCommand, defineConfig, orderWorkflow, PaymentValidator } from '../../apps/api/index.ts';
import { defineWorkflow } from '../../libs/state-machine/index.ts';
import { scenario } from '../../libs/testing/index.ts';
import { anOrder } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { runCli, settingsFor } from '../support/cli.ts';
import { createMigratedDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const kept = useCleanUp();
const block = (words: string, language = 'ts') => codeBlock('docs/workflows.md', language, words);

describe("the demo's orders", () => {
  let database;
  const folders: string[] = [];
  beforeAll(async () => {
    database = await createMigratedDatabase();
    expect((await runCli(['demo'], { env: settingsFor(database.url) })).code).toBe(0);
  });
  afterAll(async () => {
    for (const folder of folders) rmSync(folder, { recursive: true });
    await database?.drop();
  });

  function rehearse(config: string | undefined, ...args: string[]) {
    const cwd = mkdtempSync(join(tmpdir(), 'waybill-guide-'));
    folders.push(cwd);
    if (config) writeFileSync(join(cwd, 'waybill.config.ts'), config);
    return callCli(['rehearse', ...args], { cwd, env: settingsFor(database.url) });
  }

  it('show no difference under the workflow that they ran on', async () => {
    const { code, stdout, stderr } = await rehearse(undefined, '--json');
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^Rehearsing: \d+ orders/)]);
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, differences: [] });
    const [{ sum }] = await query(database.url, "SELECT sum((progress ->> 'version')::int)::int FROM waybill.orders");
    // What the demo's rule did passed no gate.
    const byRules = await query(database.url, "SELECT FROM waybill.events WHERE actor LIKE 'rule:%'");
    expect(JSON.parse(stdout).checked).toBe(sum - byRules.length);
  });

  it("show what the guide's gate would have refused", async () => {
    const { code, stdout } = await rehearse(block('function hasPhone'));
    const [reason, , , verdict] = block('Rehearsed', 'text').split('\n');
    const example = expect.stringMatching(/^ {4}order \S{36} seq 2 \(DEMO-\d+\)$/);
    expect([code, ...stdout.split('\n')]).toEqual([1, reason, example, example, example, verdict, '']);
  });

  it('are judged by a version that has never run, unless another is named', async () => {
    const both = block('function hasPhone')
      .replace('extend({', 'extend({ version: 2,')
      .replace('[workflow]', '[orderWorkflow, workflow]');
    expect(await rehearse(both)).toMatchObject({ code: 1, stdout: expect.stringContaining('otherwise under order@2') });
    expect(await rehearse(both, '--version', '1')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('order@1'),
    });
    expect((await rehearse(both, '--to', '2020-01-01T00:00:00Z')).stdout).toBe('There was no command to rehearse.\n');
  });

  it.each([
    [['--version', '3'], 'Version 3 of "order" is not configured'],
    [['--workflow', 'ordr'], 'order'],
    [['--from', 'yesterday'], 'From must be a date and time'],
    [['--role', 'ada=boss'], 'Give ACTOR=ROLE'],
  ])('are not rehearsed with %j', async (args, message) => {
    const { code, stdout, stderr } = await rehearse(undefined, ...args);
    expect([code, stdout, stderr]).toEqual([1, '', expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

it("passes the guide's test with the guide's gate, and fails it without", async () => {
  const source = block('function hasPhone')
    .replace('export const', 'const')
    .replace(/: (Order|Errors)\b/g, '');
  const { workflows } = await evaluate(source, { defineConfig, orderWorkflow });
  async function run(workflow): Promise<void> {
    const tests = [];
    await evaluate(block('@jest/globals'), { scenario, workflow, test: (_, body) => tests.push(body) });
    await tests[0]();
  }
  await run(workflows[0]);
  await expect(run(orderWorkflow)).rejects.toThrow('Expected a refusal');
});

it('takes a deposit and the balance, checks metadata, and refunds once under a stable id', async () => {
  const calls = [];
  function refund(amount: number, { idempotencyKey }) {
    if (calls.push([amount, idempotencyKey]) === 1) throw new Error('The reply was lost.');
  }
  const config = await evaluate(block('withDeposit'), {
    defineConfig,
    orderWorkflow,
    PaymentValidator,
    z,
    provider: { refund },
  });
  const pay_back = { run: config.hooks.pay_back, retry: { firstDelayMs: 1 } };
  const { api } = await kept(startWaybill({ ...config, hooks: { pay_back } }));
  const refused = async (reply) => (await reply).body.full_messages;

  expect(await refused(api.post('/v1/orders', anOrder()))).toEqual(["Metadata channel can't be blank"]);
  const order = await api.place({ metadata: { channel: 'web' } });
  const patch = (metadata) => api.patch(`/v1/orders/${order.id}`, { metadata });
  expect([(await patch({ channel: 'fax' })).status, (await patch({ gift: true })).status]).toEqual([422, 200]);

  const money = (amount: number) => ({ amount, currency: 'USD' });
  expect(await refused(api.send(order, { event: 'advance_order' }))).toEqual(['A deposit of 30% comes first']);
  await api.tell(order, 'payments', money(1000));
  await api.advanceTo(await api.move(order, 'advance_order'), 'packaged');
  expect(await refused(api.send(order, { event: 'advance_order' }))).toEqual(['Balance must be paid before it ships']);
  await api.tell(order, 'payments', money(2300));
  await api.move(order, 'advance_order');

  const operator = await api.as('operator');
  expect(await refused(operator.ask(order, 'refunds', money(1001)))).toEqual(['Amount needs an admin']);
  const edit = { reason: 'Late', adjustment: -1001, refund: money(1001) };
  expect(await refused(operator.ask(order, 'edits', edit))).toEqual(['Amount needs an admin']);
  await api.move(order, 'exception', { reason: 'Late' });
  await api.tell(order, 'edits', edit);
  await eventually(() => expect(calls).toHaveLength(2));
  const { id } = (await api.hooks(order)).find(({ hook }) => hook === 'pay_back');
  expect(calls).toEqual(Array(2).fill([1001, id]));
});

it('records a serial number once', async () => {
  const workflow = await evaluate(`${block('withSerials')}; return withSerials`, { defineCommand, orderWorkflow, z });
  const record = { command: 'record_serial', data: { serial: 'A-1042' } };
  const { given } = scenario(workflow);
  const paid = [{ type: 'order.placed', data: anOrder() }, 'order.paid'];
  await given(...paid)
    .when(record)
    .thenEvents({ type: 'command.record_serial', data: record.data });
  await given(...paid, record)
    .when(record)
    .thenErrors({ serial: ['is recorded already'] });
});

it('decides for a door', async () => {
  const verdict = await evaluate(`${block('const door')}; return [allowed, transition.hooks, errors.size]`, {
    defineWorkflow,
  });
  expect(verdict).toEqual([true, ['ring'], 0]);
});
