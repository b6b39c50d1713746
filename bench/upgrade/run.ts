import { Command } from 'commander';
import assert from 'node:assert/strict';
import { createDatabase, query } from '../../test/support/database.ts';
import { buildOld } from '../../test/upgrade/old-build.ts';
import { DIGESTS } from '../../test/upgrade/upgraded-rows.ts';
import { memoryTarget, number, printTable, printTargets } from '../figures.ts';
import { atLeast, withPostgres } from '../setting.ts';
import { fillAsOld } from './fill.ts';
import { type Run, Subject } from './subject.ts';

const flags = new Command('npm run bench:upgrade --')
  .description('Upgrades a log that 0.1.0 wrote, once in one go and once killed twice, and verifies it.')
  .option('--events <count>', 'in the log', atLeast(20_000), 1_000_000)
  .addHelpText('after', '\nExample: npm run bench:upgrade -- --events 20000')
  .parse()
  .opts<{ events: number }>();

const REWRITING_ROWS = `SELECT FROM pg_stat_activity
  WHERE datname = current_database() AND application_name = 'waybill' AND query LIKE '%old_contents%'`;
const UNFOLDED = "SELECT count(*)::integer FROM waybill.orders WHERE progress -> 'shipments' IS NULL";

async function upgradeKilledTwice(subject: Subject): Promise<Record<string, Run>> {
  const [middle] = await subject.rows(
    'SELECT id FROM waybill.orders ORDER BY id OFFSET (SELECT count(*) / 2 FROM waybill.orders) LIMIT 1',
  );
  const first = await subject.run('migrate', REWRITING_ROWS);
  assert.deepEqual(await subject.rows("SELECT to_regclass('waybill.stale_rows') AS made"), [{ made: null }]);
  const second = await subject.run('migrate', `SELECT FROM waybill.stale_rows WHERE after >= '${middle?.id}'`);
  assert.notDeepEqual(await subject.rows(UNFOLDED), [{ count: 0 }]);
  return {
    'migrate, killed in the SQL': first,
    'again, killed half way': second,
    'again, to its end': await subject.run('migrate'),
  };
}

buildOld('0.1.0');
await withPostgres(async (serverUrl, stopLater) => {
  const { url } = await createDatabase(serverUrl);
  await fillAsOld(url, flags.events);
  await query(url, 'VACUUM ANALYZE');
  await query(serverUrl, `CREATE DATABASE copy TEMPLATE ${new URL(url).pathname.slice(1)}`);
  await query(serverUrl, 'CHECKPOINT');
  const [whole, killed] = [url, Object.assign(new URL(url), { pathname: 'copy' }).href].map((address) =>
    stopLater(new Subject(address)),
  );

  const states = await whole.rows('SELECT state, count(*) FROM waybill.orders GROUP BY 1 ORDER BY 2 DESC');
  const [size] = await whole.rows(
    `SELECT (SELECT count(*)::integer FROM waybill.events) AS events,
            (SELECT count(*) FROM waybill.hooks WHERE finished_at IS NULL) AS waiting`,
  );
  const events = `${size.events.toLocaleString('en')} events`;
  console.log(`${events}, ${size.waiting} hooks waiting: ${states.map((s) => `${s.count} ${s.state}`).join(', ')}.`);

  const upgrade = await whole.run('migrate');
  const interrupted = await upgradeKilledTwice(killed);
  const verify = await killed.run('verify');
  assert.ok(verify.output.includes(events) && verify.output.includes('intact'), verify.output);
  assert.deepEqual(await killed.rows(UNFOLDED), [{ count: 0 }]);
  assert.deepEqual(await killed.rows(DIGESTS), await whole.rows(DIGESTS));

  printTable(
    'Upgrading from 0.1.0',
    ['Command', 'Seconds', 'To verify', 'Orders locked, seconds', 'Peak MB'],
    Object.entries({ 'migrate, in one go': upgrade, ...interrupted, verify }).map(([name, run]) => [
      name,
      number(run.seconds),
      `${number(run.seconds / verify.seconds)}×`,
      number(run.lockedSeconds),
      number(run.peakMegabytes),
    ]),
  );
  printTargets([memoryTarget({ name: 'migrate', ...upgrade }, 'migrate')]);
  console.log('\nKilled twice, it verifies, and has the same rows as after an upgrade in one go.');
});
