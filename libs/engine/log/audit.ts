import { isDeepStrictEqual } from 'node:util';
import { advanceFeed, type CaseFile, type Database, listTracedIds, readCaseFiles, type Repair } from '#db';
import { type Entry, evolve, isTransition, type Move, moveBetween, type OrderRecord } from '#orders';
import type { Engine } from '../engine.ts';
import { ledgerRows, orderRow, searchWords } from '../projections.ts';
import { checkChain, type Finding, timeOf } from './chain.ts';
import type { Keyring } from './keyring.ts';
import { toEntry } from './stored-event.ts';

export interface Audit {
  file: CaseFile;
  findings: Finding[];
  /** What the events fold to. Absent when they cannot be trusted. */
  fold?: { repair: Repair; moves: (Move & { seq: number })[] };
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
    reference: record.contents.reference,
  };
  const findings = [...disagreements(file, repair)].map((what) => ({
    seq: null,
    message: `${what} \`waybill rebuild\` restores it.`,
  }));
  return { file, findings, fold: { repair, moves } };
}

/** `leaps` are signed transitions from a state that the order was not in, as when one was decided on a forged row. */
function fold(
  id: string,
  entries: Entry[],
): { record: OrderRecord; moves: (Move & { seq: number })[]; leaps: Finding[] } {
  const [moves, leaps]: [(Move & { seq: number })[], Finding[]] = [[], []];
  let record: OrderRecord | undefined;
  for (const entry of entries) {
    const [before, { seq }, { from }] = [record, entry, entry.data as { from?: string }];
    record = evolve(id, before, entry);
    const move = moveBetween(before, record, entry);
    if (move) moves.push({ ...move, seq });
    if (before && isTransition(entry) && from !== before.progress.state) {
      const message = `Event ${seq} leaves ${from}, but the order was ${before.progress.state}: its row had been changed.`;
      leaps.push({ seq, message });
    }
  }
  return { record: record as OrderRecord, moves, leaps };
}

function* disagreements({ row, ledger, words, named }: CaseFile, repair: Repair): Generator<string> {
  const fields = row && changedFields(row, repair);
  if (!fields) yield "The order's row is missing.";
  else if (fields.length > 0) yield `The order's row disagrees with its events in ${fields.join(', ')}.`;
  else if (repair.reference !== null && !named) yield "The order's reference does not lead to it.";

  const line = ({ account, currency, debit, credit }: CaseFile['ledger'][number] | Repair['entries'][number]): string =>
    JSON.stringify([account, currency, String(debit), String(credit)]);
  const booked = ledger.map((entry) => line(entry) + timeOf(entry.booked_at));
  const due = repair.entries.map((entry) => line(entry) + entry.booked_at);
  if (!sameItems(booked, due)) yield "The ledger disagrees with the order's events.";
  if (!sameItems(words ?? [], repair.words)) yield "The search index disagrees with the order's events.";
}

/** Names only, since a value may be personal. */
function changedFields(row: NonNullable<CaseFile['row']>, { order }: Repair): string[] {
  // The seal was checked with the chain, and may be an earlier secret's.
  const { contents, progress, seal, ...columns } = order;
  const stored = { ...row, deadline_at: row.deadline_at && timeOf(row.deadline_at) };
  const changed = [
    ...Object.entries(columns).flatMap(([name, value]) => (stored[name as keyof typeof columns] === value ? [] : name)),
    ...changedKeys(row.contents, contents),
    ...changedKeys(row.progress, progress),
  ];
  return [...new Set(changed)];
}

function changedKeys(stored: unknown, folded: unknown): string[] {
  const [storedText, foldedText] = [JSON.stringify(Object(stored)), JSON.stringify(folded)];
  if (storedText === foldedText) return [];
  const [was, is] = [storedText, foldedText].map((text) => new Map(Object.entries(JSON.parse(text) as object)));
  const changed = [...(is ?? [])].flatMap(([key, value]) => (isDeepStrictEqual(was?.get(key), value) ? [] : key));
  const added = [...(was ?? []).keys()].some((key) => !is?.has(String(key)));
  return added ? [...changed, 'a field that they do not give'] : changed;
}

const sameItems = (a: string[], b: string[]): boolean => isDeepStrictEqual(a.toSorted(), b.toSorted());
