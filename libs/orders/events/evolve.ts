import type { Entry } from '../model/event.ts';
import { merged } from '../model/merged.ts';
import type { NextRecord, OrderRecord, Progress } from '../model/record.ts';
import { foldQueuedHooks } from './hooks.ts';
import { declarationOf, isEvent } from './list.ts';
import { placed } from './order.ts';

/** Folds an order's events, oldest first. It runs no gate and no hook, and reads no clock. */
export function replay(id: string, entries: Iterable<Entry>): OrderRecord | undefined {
  let record: OrderRecord | undefined;
  for (const entry of entries) record = evolve(id, record, entry);
  return record;
}

/** An event of an unknown type changes nothing but the counters. */
export function evolve(id: string, before: OrderRecord | undefined, entry: Entry): OrderRecord {
  const record = before
    ? { id, contents: before.contents, progress: merged<Progress>(before.progress) }
    : begin(id, entry);
  const { progress } = record;
  if (entry.version > progress.version) progress.updated_at = entry.recorded_at;
  progress.version = entry.version;
  progress.seq = entry.seq;
  progress.recorded_at = entry.recorded_at;
  declarationOf(entry)?.fold?.(record, entry, before ?? record);
  foldQueuedHooks(record, entry);
  return record;
}

function begin(id: string, entry: Entry): NextRecord {
  if (isEvent(entry, 'order.placed')) return placed(id, entry);
  throw new Error(`The log of order ${id} does not begin with order.placed. Run \`waybill verify\`.`);
}
