import { advanceFeed, type CaseFile, type Database, listTracedIds, readCaseFiles, type Repair } from '#db';
import { type Entry, evolve, isTransition, type Move, moveBetween, type OrderRecord } from '#orders';
import type { Engine } from '../engine.ts';
import { ledgerRows, orderRow, searchWords, uniqueNames } from '../projections.ts';
import { disagreements } from './agreement.ts';
import { checkChain, type Finding } from './chain.ts';
import type { Keyring } from './keyring.ts';
import { toEntry } from './stored-event.ts';

type MoveAt = Move & { seq: number };

export interface Audit {
  file: CaseFile;
  findings: Finding[];
  /** What the events fold to. Absent when they cannot be trusted. */
  fold?: { repair: Repair; moves: MoveAt[] };
}

/** The orders that are in memory at once. */
const AT_ONCE = 100;

/** Audits every order that has left a trace, in batches. Each is read while the one before it is being checked. */
export async function* auditAll({ database, keyring }: Engine): AsyncGenerator<Audit[], void> {
  await advanceFeed(database.pool);
  let files = await readBatch(database);
  while (files.length > 0) {
    const next = readBatch(database, files.at(-1)?.id);
    // Its failure is met below, unless the caller has stopped by then.
    next.catch(() => undefined);
    yield files.map((file) => audit(file, keyring));
    files = await next;
  }
}

async function readBatch(database: Database, after?: string): Promise<CaseFile[]> {
  return readCaseFiles(database, await listTracedIds(database, after, AT_ONCE));
}

export async function auditOrders({ database, keyring }: Engine, ids: string[]): Promise<Audit[]> {
  await advanceFeed(database.pool);
  return (await readCaseFiles(database, ids)).map((file) => audit(file, keyring));
}

function audit(file: CaseFile, keyring: Keyring): Audit {
  const broken = checkChain(file, keyring);
  if (broken.length > 0) return { file, findings: broken };

  const entries = file.events.map(toEntry);
  const { record, moves, leaps } = fold(file.id, entries);
  if (leaps.length > 0) return { file, findings: leaps };

  const repair = {
    order: orderRow(record, file.row?.revision ?? 0, file.events.at(-1)?.signature ?? '', keyring.current),
    entries: ledgerRows(file.id, entries),
    words: searchWords(record),
    names: uniqueNames(record),
  };
  const findings = [...disagreements(file, repair)].map((what) => ({
    seq: null,
    message: `${what} \`waybill rebuild\` restores it.`,
  }));
  return { file, findings, fold: { repair, moves } };
}

/** `leaps` are signed transitions from a state that the order was not in, as when one was decided on a forged row. */
function fold(id: string, entries: Entry[]): { record: OrderRecord; moves: MoveAt[]; leaps: Finding[] } {
  const moves: MoveAt[] = [];
  const leaps: Finding[] = [];
  let record: OrderRecord | undefined;
  for (const entry of entries) {
    const { seq } = entry;
    const { from } = entry.data as { from?: string };
    const before = record;
    record = evolve(id, before, entry);
    const move = moveBetween(before, record, entry);
    if (move) moves.push({ seq, ...move });
    if (before && isTransition(entry) && from !== before.progress.state) {
      const message = `Event ${seq} leaves ${from}, but the order was ${before.progress.state}: its row had been changed.`;
      leaps.push({ seq, message });
    }
  }
  return { record: record as OrderRecord, moves, leaps };
}
