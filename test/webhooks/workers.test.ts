import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { settingsFor, spawnCli } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint, quickly } from './set-up.ts';

const using = useCleanUp();

test("three workers keep each order's sequence under retries, and send nothing twice", async () => {
  const webhooks = { ...quickly, retryDelaysMs: [5, 20, 5] };
  const first = await using(startWaybill({ webhooks }));
  const another = () => using(startWaybill({ database: first.databaseUrl, webhooks }));
  const servers = [first, await another(), await another()];
  // Each event is refused none to two times, so a later one would overtake it if it could.
  const refusals = (id: string) => parseInt(id.slice(0, 4), 16) % 3;
  const receiver = await using(
    startReceiver(({ body: { data } }) => {
      const tries = receiver.requests.filter(({ body }) => body.data.id === data.id).length;
      return tries > refusals(data.id) ? 200 : 503;
    }),
  );
  await addEndpoint(first.api, receiver);

  const orders = await Promise.all(Array.from({ length: 12 }, (_, n) => servers[n % 3].api.orderIn('shipped')));
  const histories = await Promise.all(orders.map(first.api.events));
  await eventually(() => expect(receiver.accepted()).toHaveLength(histories.flat().length));
  for (const events of histories) {
    const arrived = receiver.requests.filter(({ body }) => body.data.order_id === events[0].order_id);
    const expected = events.flatMap(({ id, seq }) => Array(refusals(id) + 1).fill(seq));
    expect(arrived.map(({ body }) => body.data.seq)).toEqual(expected);
  }
});

test('a worker that is stopped hands its open request over, without using up an attempt', async () => {
  const webhooks = { ...quickly, retryDelaysMs: [] };
  const { api, services } = await using(startWaybill({ webhooks, worker: { drainMs: 0 } }));
  const receiver = await using(startReceiver(() => undefined));
  const endpoint = await addEndpoint(api, receiver);
  await api.place();
  await eventually(() => expect(receiver.requests).toHaveLength(1));

  await services.worker.stop();
  expect(await endpoint.tried(1)).toMatchObject({ status: 'pending' });
  receiver.respond = () => 200;
  services.worker.start();
  await endpoint.reaches('succeeded');
});

test.each(['SIGKILL', 'SIGSTOP'] as const)(
  'after %s mid-request on the last attempt, another worker sends it with the same id, then the next',
  async (signal) => {
    const waybill = await startWaybill({ webhooks: quickly, runWorker: false });
    const cwd = await mkdtemp(join(tmpdir(), 'waybill-webhooks-'));
    await writeFile(
      join(cwd, 'waybill.config.ts'),
      'export default { webhooks: { timeoutMs: 1500, retryDelaysMs: [] } };',
    );
    const env = { ...settingsFor(waybill.databaseUrl), WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true' };
    const worker = spawnCli(['worker'], { cwd, env });
    const receiver = await startReceiver(() => (worker.child.killed ? 200 : void worker.child.kill(signal)));
    try {
      const endpoint = await addEndpoint(waybill.api, receiver);
      await waybill.api.patch(`/v1/orders/${(await waybill.api.place()).id}`, { metadata: { gift: true } });
      await eventually(() => expect(worker.child.killed).toBe(true));
      waybill.services.worker.start();

      const [placed, amended] = await endpoint.reaches('succeeded', 'succeeded');
      const ids = receiver.requests.map(({ headers }) => headers['webhook-id']);
      expect(ids).toEqual([placed.event_id, placed.event_id, amended.event_id]);
      expect(placed.attempts[0].error).toBe('The worker stopped before it recorded an answer.');

      // A worker that thaws finds its request timed out, and must not record that.
      worker.child.kill('SIGCONT');
      await worker.stop();
      expect(await endpoint.deliveries()).toEqual([placed, amended]);
    } finally {
      await Promise.all([worker.stop('SIGKILL'), receiver.stop(), rm(cwd, { recursive: true })]);
      await waybill.stop();
    }
  },
);
