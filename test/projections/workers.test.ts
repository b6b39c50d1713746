import { TWO_LINES, units } from '../support/api.ts';
import { lineOf } from '../support/business.ts';
import { runCli, settingsFor, spawnCli } from '../support/cli.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { caughtUp } from './support.ts';

const cleanUp = useCleanUp();

it('gives the exact sum through kill -9, a frozen worker, two workers and rebuilds, on splits and reships', async () => {
  const waybill = await cleanUp(startWaybill());
  const { api } = waybill;
  const env = { ...settingsFor(waybill.databaseUrl), WAYBILL_CONFIG: 'test/projections/fixtures/stopping.config.ts' };
  async function worker(more = {}) {
    const run = spawnCli(['worker'], { env: { ...env, ...more } });
    await cleanUp({ stop: () => run.stop('SIGKILL') });
    return run;
  }
  let expected = 0;
  async function shipSplitAndReship() {
    const order = await api.orderIn('paid', TWO_LINES);
    await api.tell(order, 'shipments', { lines: units([0, 1]) });
    await api.advanceShipment(order, 2, 'shipped');
    await api.tell(order, 'shipments/2/reship', { reason: 'Lost' });
    for (const number of [1, 3]) await api.advanceShipment(order, number, 'received');
    expected += 6;
  }
  async function expectSum() {
    await caughtUp(waybill, 'total');
    expect(await waybill.sql('SELECT units FROM total')).toEqual([{ units: expected }]);
  }

  await shipSplitAndReship();
  await api.orderIn('shipped', { lines: [lineOf('STOP')] });
  expected++;
  const killed = await worker({ STOP_WITH: 'SIGKILL' });
  expect(await killed.exited).toMatchObject({ code: null, stdout: expect.stringContaining('stopping') });

  const frozen = await worker({ STOP_WITH: 'SIGSTOP' });
  await frozen.printed(/stopping/);
  const other = await worker();
  await expectSum();

  frozen.child.kill('SIGCONT');
  const [rebuilt] = await Promise.all([
    runCli(['projections', 'rebuild', 'total'], { env }),
    ...[1, 2, 3].map(shipSplitAndReship),
  ]);
  expect(rebuilt).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^total {2}(up to date|\d+ events? behind)/),
  });
  await expectSum();

  await other.stop('SIGKILL');
  await shipSplitAndReship();
  await expectSum();

  await frozen.stop('SIGKILL');
  const failed = /^total {2}failed at order\.shipped \(order \S+ seq \d+\) since .* behind.*: No STOP\n$/;
  expect(await runCli(['projections', 'rebuild', 'total'], { env: { ...env, THROW_AT: 'STOP' } })).toMatchObject({
    code: 1,
  });
  expect(await waybill.sql('SELECT units FROM total')).toEqual([{ units: 6 }]);
  const [list, unknown] = await Promise.all(
    [['list'], ['rebuild', 'totl']].map((args) => runCli(['projections', ...args], { env })),
  );
  expect(list).toMatchObject({ code: 0, stdout: expect.stringMatching(failed) });
  expect(unknown).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no projection "totl". The configuration has: total'),
  });
});
