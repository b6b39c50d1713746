import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toJsonText } from '../../libs/engine/hooks/attempt.ts';
import { ResultRoom } from '../../libs/engine/hooks/result-room.ts';
import { paymentFor, succeeded } from '../support/api.ts';
import { runCli, settingsFor, spawnServer } from '../support/cli.ts';
import { createMigratedDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const using = useCleanUp();

it('records 64 results of 5 MB that come at once, each at its first attempt, under a heap of 512 MB', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'waybill-results-'));
  await using({ stop: () => rmSync(cwd, { recursive: true }) });
  // All 64 are running before the first returns, so nothing foretells their size.
  const config = `let [started, release] = [0, undefined];
    const all = new Promise((resolve) => (release = resolve));
    async function pick_list() {
      if (++started === 64) release();
      await all;
      return { file: 'x'.repeat(5_000_000) };
    }
    export default { hooks: { pick_list } };`;
  writeFileSync(join(cwd, 'waybill.config.ts'), config);
  const { url } = await using(createMigratedDatabase());
  const options = { cwd, env: { ...settingsFor(url), NODE_OPTIONS: '--max-old-space-size=512' } };
  const { api } = await using(spawnServer(options));
  const orders = await Promise.all(Array.from({ length: 64 }, () => api.place()));
  const commands = orders.map((order) => ({ order_id: order.id, event: 'advance_order', data: paymentFor(order) }));
  await succeeded(api.post('/v1/transitions', { commands }));

  await eventually(async () => {
    const hooks = await query(url, 'SELECT status, attempts, count(*)::integer FROM waybill.hooks GROUP BY 1, 2');
    expect(hooks).toEqual([{ status: 'succeeded', attempts: 1, count: 64 }]);
  });
  expect((await api.hooks(orders[63]))[0].result.file).toHaveLength(5_000_000);
  expect((await runCli(['verify'], options)).code).toBe(0);
});

it('keeps a result of 20,000,000 characters, and gives up on a longer one', async () => {
  const pick_list = ({ order }) => 'x'.repeat(order.metadata.length - '""'.length);
  const { api } = await using(startWaybill({ hooks: { pick_list } }));
  const hookWith = async (length: number) => (await api.hooks(await api.orderIn('paid', { metadata: { length } })))[0];
  expect((await hookWith(20_000_000)).result.length).toBe(19_999_998);
  expect(await hookWith(20_000_001)).toMatchObject({ status: 'dead', error: expect.stringContaining('20000000') });
});

it('refuses over 2,000,000 objects and lists, and counts no bracket in a text', () => {
  expect(() => toJsonText(Array(2_000_000).fill({}))).toThrow('over 2000000 objects and lists');
  expect(toJsonText(['\\', `"${'{'.repeat(2_000_001)}`]).length).toBeGreaterThan(2_000_001);
});

describe('the room for results', () => {
  const { signal } = new AbortController();
  const first = { hook: 'label', attempts: 1 };
  const large = 'x'.repeat(20_000_000);

  it('holds back attempts of a hook whose results are large, and no other hook', async () => {
    const room = new ResultRoom();
    const known = room.share(first);
    await known.hold(large);
    known.leave();
    const shares = Array.from({ length: 4 }, () => room.share(first));
    const entries = shares.map((share) => share.enter(signal));
    expect(await room.share({ hook: 'mail', attempts: 1 }).enter(signal)).toBe(false);
    shares[0].leave();
    expect(await Promise.all(entries)).toEqual([false, false, false, true]);
  });

  it('begins four repeated attempts at a time after a start, and lets an aborted one go', async () => {
    const [room, stopping] = [new ResultRoom(), new AbortController()];
    const entries = Array.from({ length: 5 }, () => room.share({ ...first, attempts: 2 }).enter(stopping.signal));
    await room.share({ hook: 'mail', attempts: 1 }).enter(signal);
    stopping.abort();
    expect(await Promise.all(entries)).toEqual([false, false, false, false, true]);
  });

  it('refuses a result when 512 MiB are waiting, and still takes a small one', () => {
    const room = new ResultRoom();
    for (let count = 0; count < 26; count++) void room.share(first).hold(large);
    expect(() => room.share(first).hold(large)).toThrow('Too many large results');
    expect(room.share(first).hold('{}')).toBe('{}');
  });
});
