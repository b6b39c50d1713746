import { listSecrets } from '#db';
import { type Engine, type Orders, readCheckpoint, verifyLog } from '#engine';
import { Command } from 'commander';
import { SetupError } from '../setup-error.ts';
import { withInstance } from './instance.ts';
import { count, logReporter } from './log-report.ts';

export const verify = new Command('verify')
  .description(
    'Check that the log is as it was written, and that orders and the ledger agree with it; exits 1 on damage',
  )
  .argument('[order-id]', 'one order, in place of the whole log')
  .option('--checkpoint <line>', 'also prove that all which this line of `waybill checkpoint` covers is unchanged')
  .addHelpText('after', '\nExamples:\n  waybill verify\n  waybill verify --checkpoint "$(tail -1 checkpoints.txt)"')
  .action(async (id: string | undefined, { checkpoint }: { checkpoint?: string }) => {
    if (id !== undefined && checkpoint !== undefined) {
      throw new SetupError("A checkpoint covers the whole log. Leave out the order's id.");
    }
    const ok = await withInstance(
      async ({ engine }) => {
        const intact = await (id === undefined ? verifyAll(engine, checkpoint) : verifyOne(engine.orders, id));
        await nameAdopted(engine);
        return intact;
      },
      { allowStranded: true, access: 'read' },
    );
    if (!ok) process.exitCode = 1;
  });

async function verifyAll(engine: Pick<Engine, 'database' | 'keyring'>, checkpoint?: string): Promise<boolean> {
  const reporter = logReporter('Verifying');
  const { ok, orders, events, damaged } = await verifyLog(engine, { ...reporter, checkpoint }).finally(reporter.clear);
  const proof = checkpoint ? `, and holds the checkpoint's ${count(readCheckpoint(checkpoint).end, 'event')}` : '';
  const verdict = ok
    ? `the log is intact${proof}`
    : `found damage${damaged > 0 ? ` in ${count(damaged, 'order')}` : ''}`;
  console.log(`Checked ${count(events, 'event')} of ${count(orders, 'order')}: ${verdict}.`);
  return ok;
}

async function verifyOne(orders: Orders, order_id: string): Promise<boolean> {
  const { ok, problems } = await orders.verify(order_id);
  const reporter = logReporter('Verifying');
  for (const problem of problems) reporter.onProblem({ order_id, ...problem });
  console.log(ok ? "The order's log is intact." : `Found ${count(problems.length, 'problem')}.`);
  return ok;
}

async function nameAdopted({ database, keyring }: Pick<Engine, 'database' | 'keyring'>): Promise<void> {
  for (const { key_id, lost_at } of await listSecrets(database.pool)) {
    if (!lost_at || keyring.find(key_id)) continue;
    console.log(`What the lost secret ${key_id} signed is proved only since ${lost_at.toJSON()}, when it was adopted.`);
  }
}
