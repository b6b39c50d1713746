import pg from 'pg';
import { createWaybill } from '../../apps/api/index.ts';
import { lockProjection } from '../../db/index.ts';
import { SECRET } from '../support/api.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { caughtUp, listed, listing, statusOf } from './support.ts';

const cleanUp = useCleanUp();
const swallow = (promise) => promise.catch(() => undefined);

describe('a projection that goes wrong at one event', () => {
  const faults: Record<string, [string, (sql) => unknown, object?]> = {
    throws: ['Not this one', () => Promise.reject(new Error('Not this one'))],
    throws_nothing: ['without a message', () => Promise.reject(undefined)],
    hangs: ['did not finish in 1000 ms', () => new Promise(() => undefined), { timeoutMs: 1000 }],
    swallows: ['division by zero', (sql) => swallow(sql.query('SELECT 1 / 0'))],
    commits: ['must not send COMMIT', (sql) => swallow(sql.query("SELECT ';'; /* now */ commit"))],
    rolls_back: ['must not send ROLLBACK', (sql) => swallow(sql.query({ text: 'ROLLBACK' }))],
    releases: ['must not release', (sql) => sql.release()],
    does_not_await: ['Await each', (sql) => void sql.query('SELECT 1')],
    fails_at_commit: ['duplicate key', (sql) => sql.query('INSERT INTO deferred VALUES (1), (1)')],
  };
  let waybill: TestWaybill;
  let isMended = false;

  beforeAll(async () => {
    const projections = Object.entries(faults).map(([name, [, fault, options]]) => [
      name,
      listing(name, ({ data }, { sql }) => data.reference === 'D' && !isMended && fault(sql), options),
    ]);
    const healthy = listing('healthy', async (_, { sql }) => {
      await sql.query("SAVEPOINT a; SELECT CASE WHEN true THEN '; commit' END; DO $$ BEGIN NULL; END $$ -- ; end");
      await sql.query('SELECT 1 / 0').catch(() => sql.query('ROLLBACK TO SAVEPOINT a'));
    });
    waybill = await startWaybill({ runWorker: false, projections: { ...Object.fromEntries(projections), healthy } });
    await waybill.sql('CREATE TABLE deferred (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)');
    for (const reference of 'ABCDEF') await waybill.api.place({ reference });
    waybill.services.worker.start();
  });
  afterAll(() => waybill.stop());

  it.each(Object.entries(faults))('stops there, says why and keeps what it had, when it %s', async (name, [words]) => {
    const failure = { message: expect.stringContaining(words), event: { seq: 1, type: 'order.placed' } };
    await eventually(async () => expect(await statusOf(waybill, name)).toMatchObject({ lag_events: 3, failure }));
    expect(await listed(waybill, name)).toBe('A B C');
  });

  it('holds up no other, and shows in the metrics', async () => {
    await waybill.api.place({ reference: 'G' });
    await caughtUp(waybill, 'healthy');
    expect(await listed(waybill, 'healthy')).toBe('A B C D E F G');
    const metrics = await waybill.services.metrics.scrape();
    expect(metrics).toContain('waybill_projection_failing{projection="throws"} 1');
    expect(metrics).toContain('waybill_projection_failing{projection="healthy"} 0');
    expect(metrics).toContain('waybill_projection_lag_events{projection="throws"} 4');
  });

  it('goes on once it is mended', async () => {
    isMended = true;
    for (const name of Object.keys(faults)) {
      await caughtUp(waybill, name);
      expect([name, await listed(waybill, name)]).toEqual([name, 'A B C D E F G']);
    }
  });
});

it('leaves connections to commands while more projections hang than the pool has', async () => {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  let calls = 0;
  const names = ['a', 'b', 'c'];
  const hang = () => (calls++, released);
  const projections = Object.fromEntries(names.map((name) => [name, listing(name, hang, { timeoutMs: 600_000 })]));
  const waybill = await cleanUp(startWaybill({ poolSize: 2, projections }));
  await cleanUp({ stop: release });
  await waybill.api.place();
  await eventually(() => expect(calls).toBe(1));
  await waybill.api.orderIn('paid');
  expect(calls).toBe(1);
});

it('refuses a query that comes after its call, and a rebuild whose reset fails changes nothing', async () => {
  let [kept, canReset] = [undefined, true];
  const late = listing('late', (_, { sql }) => void (kept = sql));
  const reset = async (context) => (await late.reset(context), canReset || Promise.reject(new Error('No room')));
  const waybill = await cleanUp(startWaybill({ projections: { late: { ...late, reset } } }));
  await waybill.api.place({ reference: 'A' });
  await caughtUp(waybill, 'late');
  await expect(kept.query('DELETE FROM late')).rejects.toThrow('after its call had ended');
  canReset = false;
  await expect(waybill.services.projections.rebuild('late')).rejects.toThrow('could not be reset: No room');
  expect(await listed(waybill, 'late')).toBe('A');
});

it('keeps a process with the old code from a projection that new code has rebuilt', async () => {
  const warnings = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) };
  const old = await cleanUp(startWaybill({ logger, projections: { list: listing('list') } }));
  await old.api.place({ reference: 'A' });
  await caughtUp(old, 'list');

  const apply = ({ data }, { sql }) => sql.query('INSERT INTO list (reference) VALUES (lower($1))', [data.reference]);
  const projections = { list: listing('list', undefined, { apply }) };
  const next = await cleanUp(startWaybill({ database: old.databaseUrl, runWorker: false, projections }));
  await next.services.projections.rebuild('list');
  await old.api.place({ reference: 'B' });
  await eventually(() => expect(warnings).toContain('projection was rebuilt by other code: restart this worker'));
  expect(await statusOf(old, 'list')).toMatchObject({ lag_events: 1 });
  next.services.worker.start();
  await caughtUp(next, 'list');
  expect(await listed(next, 'list')).toBe('a b');
});

it('asks for a rebuild when a projection gains a type whose events it has passed over', async () => {
  const taking = (...types: string[]) => ({ list: listing('list', undefined, { types }) });
  const first = await cleanUp(startWaybill({ projections: taking('order.paid') }));
  await first.api.place({ reference: 'A' });
  await caughtUp(first, 'list');
  await first.services.worker.stop();

  const next = await cleanUp(
    startWaybill({ database: first.databaseUrl, projections: taking('order.paid', 'order.placed') }),
  );
  await eventually(async () => expect((await statusOf(next, 'list')).failure?.message).toContain('rebuild list'));
  expect(await next.services.projections.rebuild('list')).toMatchObject({ lag_events: 0, failure: null });
  expect(await listed(next, 'list')).toBe('A');
});

it('takes the lock from a worker that stopped reading a large result', async () => {
  const { url } = await cleanUp(createMigratedDatabase());
  const [frozen, other] = [0, 1].map(() => new pg.Client(url).on('error', () => undefined));
  await Promise.all([frozen.connect(), other.connect()]);
  await cleanUp({ stop: () => (frozen.connection.stream.destroy(), other.end()) });
  await frozen.query('BEGIN');
  expect(await lockProjection(frozen, 'list', 60_000, false)).toBe(true);
  expect(await lockProjection(other, 'list', 1000, false)).toBe(false);
  frozen.connection.stream.pause();
  swallow(frozen.query("SELECT repeat('x', 1000) FROM generate_series(1, 50000)"));
  await eventually(async () => expect(await lockProjection(other, 'list', 1000, false)).toBe(true), 20_000);
});

it('refuses to start with a projection that cannot be right', async () => {
  const { url: database } = await cleanUp(createMigratedDatabase());
  const good = listing('good');
  for (const [projections, words] of [
    [{ 'units shipped': good }, '"units shipped" cannot be a name'],
    [{ a: { apply: good.apply } }, 'projections.a.reset: expected a function'],
    [{ a: { ...good, types: [] } }, 'name at least one type'],
    [{ a: { ...good, types: ['order.shiped'] } }, 'The projection "a" names the type "order.shiped"'],
    [{ a: { ...good, types: ['command.unknown'] } }, 'which no event has'],
    [Object.fromEntries(Array.from({ length: 33 }, (_, n) => [`p${n}`, good])), 'at most 32'],
  ])
    await expect(createWaybill({ database, secret: SECRET, projections })).rejects.toThrow(words);
});
