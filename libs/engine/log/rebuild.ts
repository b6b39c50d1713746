import { writeRepairs } from '#db';
import { Problem } from '#orders';
import { checkCall } from '../commands/call.ts';
import { unavailable } from '../commands/outage.ts';
import { isId } from '../ids.ts';
import { type Audit, auditAll, auditOrders, type Log } from './audit.ts';
import { Recount } from './recount.ts';
import { type Damage, keepProblems, leftNoTrace, type VerifyOptions } from './verify.ts';

export interface RebuildOptions extends VerifyOptions {
  /** Rebuilds this order alone, and leaves the overview as it is. */
  order_id?: string;
  /** Gives the same report and writes nothing. */
  dryRun?: boolean;
}

export interface RebuildReport {
  orders: number;
  events: number;
  /** How many orders disagreed with their events, and now agree. The others were not written. */
  repaired: number;
  /** How many were left as they are, because their events are damaged. */
  refused: number;
  /** The first 1,000 problems of the refused orders. */
  problems: Damage[];
}

/** Each lost race means that a command won, so this many are lost only under a pile-up on one order. */
const MOST_RACES = 200;

/** Makes all that is kept beside the log agree with it again. It appends no event and queues no hook. */
export async function rebuildLog(log: Log, options: RebuildOptions = {}): Promise<RebuildReport> {
  checkCall(options);
  const { order_id, dryRun, onProgress, onProblem } = options;
  const report: RebuildReport = { orders: 0, events: 0, repaired: 0, refused: 0, problems: [] };
  const recount = order_id === undefined && !dryRun ? await Recount.begin(log.database) : undefined;

  for await (const audits of order_id === undefined ? auditAll(log) : [await auditOne(log, order_id)]) {
    for (const audit of audits) {
      report.orders++;
      report.events += audit.stored.events.count;
      await recount?.add(audit);
      if (audit.fold) continue;
      report.refused++;
      keepProblems(report.problems, audit.stored.id, audit.findings, onProblem);
    }
    report.repaired += dryRun ? audits.filter(needsRepair).length : await repair(log, audits, needsRepair);
    if (!dryRun) await recordOutcome(log, audits);
    onProgress?.({ orders: report.orders, events: report.events });
  }
  await recount?.finish();
  return report;
}

/** Updates the list of damaged orders. An order whose events can be trusted has been repaired by now. */
async function recordOutcome({ database: { damaged } }: Log, audits: Audit[]): Promise<void> {
  await damaged.remove(audits.flatMap(({ stored, fold }) => (fold ? stored.id : [])));
  await damaged.add(audits.flatMap(({ stored, fold }) => (fold ? [] : stored.id)));
}

async function auditOne(log: Log, id: string): Promise<Audit[]> {
  const audits = isId(id) ? await auditOrders(log, [id.toLowerCase()]) : [];
  if (audits.every(leftNoTrace)) throw Problem.notFound('order');
  return audits;
}

const needsRepair = ({ fold, findings }: Audit): boolean => fold !== undefined && findings.length > 0;

/** Writes the repairs that `isDue` picks, and counts them. An order that changed meanwhile is audited again. */
export async function repair(log: Log, audits: Audit[], isDue: (audit: Audit) => boolean): Promise<number> {
  let repaired = 0;
  for (let race = 0; race < MOST_RACES; race++) {
    const repairs = audits.filter(isDue).flatMap(({ fold }) => fold?.repair ?? []);
    const won = repairs.length > 0 ? await writeRepairs(log.database, repairs) : [];
    repaired += won.length;
    const lost = repairs.map(({ order }) => order.id).filter((id) => !won.includes(id));
    if (lost.length === 0) return repaired;
    audits = await auditOrders(log, lost);
  }
  throw unavailable('Too many commands are changing one order for it to be rebuilt. Run the rebuild again.');
}
