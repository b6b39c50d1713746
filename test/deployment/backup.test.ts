import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { keepUntilTheEnd } from '../faults/rig/keep.ts';
import { anOrder, SECRET } from '../support/api.ts';
import { createDatabase } from '../support/database.ts';
import { runBlock } from '../support/shell.ts';
import { startWaybill } from '../support/waybill.ts';
import { installedBinaries, startInstalledPostgres } from './installed-postgres.ts';

const kept = keepUntilTheEnd();

test("the manual's dump, taken while serving, restores into another cluster with nothing lost", async () => {
  const cwd = await mkdtemp(path.join(tmpdir(), 'waybill-backup-'));
  await kept({ drop: () => rm(cwd, { recursive: true }) });
  const [source, target] = [await kept(startInstalledPostgres()), await kept(createDatabase())];
  const working = await kept(startWaybill({ database: source.url }));
  const received = await working.api.orderIn('received');
  await working.stop();

  const { api } = await kept(startWaybill({ database: source.url, runWorker: false }));
  const operator = await api.as('operator');
  const placed = await operator.post('/v1/orders', anOrder(), { 'idempotency-key': 'before' });
  const cursor = (await api.get('/v1/events?limit=1000')).body.next_cursor;
  const paid = await api.advanceTo(placed.body, 'paid', {});

  const PATH = `${installedBinaries()}:${process.env.PATH}`;
  await runBlock('docs/operations.md', 'pg_dump', { cwd, env: { PATH, DATABASE_URL: source.url } });
  await runBlock('docs/operations.md', 'pg_restore', {
    cwd,
    env: { PATH, DATABASE_URL: target.url, WAYBILL_SECRET: SECRET },
  });

  const restored = (await kept(startWaybill({ database: target.url }))).api;
  expect(await restored.events(received)).toEqual(await api.events(received));
  expect((await restored.get('/v1/ledger/balances')).body).toEqual((await api.get('/v1/ledger/balances')).body);
  expect((await restored.get(`/v1/events?after=${cursor}`)).body.data[0]).toMatchObject({ order_id: paid.id, seq: 2 });
  const again = { authorization: `Bearer ${operator.key}`, 'idempotency-key': 'before' };
  expect((await restored.post('/v1/orders', anOrder(), again)).body).toEqual(placed.body);
  await restored.advanceTo(paid, 'received');
  expect((await restored.hooks(paid)).map(({ status }) => status)).toEqual(Array(5).fill('succeeded'));
});
