import { bytea, type LedgerRow, type OrderName, type OrderRow } from '#db';
import {
  type BuiltInHook,
  type Entry,
  isInTransit,
  isOwing,
  ledgerEntriesIn,
  needsAttention,
  nextDueAt,
  type OrderRecord,
  type Progress,
} from '#orders';
import type { Key } from './keyring.ts';
import { type RowText, rowText, seal } from './seal.ts';
import { isPlain } from './shipment-rows.ts';

// What is kept beside the log, and can be made again from it: the order's row, its ledger entries and its names.

export function textToStore(record: OrderRecord): RowText {
  return rowText({ contents: record.contents, progress: steadyLast(record.progress) });
}

export function orderRow(
  record: OrderRecord,
  revision: number,
  head: string,
  key: Key,
  text = textToStore(record),
): OrderRow {
  const { id, progress } = record;
  const { workflow, state, finished = false, shipments } = progress;
  return {
    id,
    revision,
    workflow: workflow.name,
    workflow_version: workflow.version,
    state,
    finished,
    needs_attention: needsAttention(record),
    deadline_at: nextDueAt(progress),
    placed_at: progress.created_at,
    owing: isOwing(record),
    in_transit: shipments.some(isInTransit),
    plain: isPlain(record),
    head: bytea(head),
    seal: bytea(seal(key, head, id, text)),
    contents: text.contents,
    progress: text.progress,
  };
}

/** Puts the fields that seldom change last. PostgreSQL's WAL omits the end that a new row shares with the old one. */
function steadyLast({ shipments, payment, payments, workflow, created_at, ...changing }: Progress): Progress {
  return Object.assign(changing, {
    shipments: shipments.map(
      ({ shipped_at, unvoided, labels, labelled, assembled, parcels, listed, number, ...rest }) =>
        Object.assign(rest, { shipped_at, unvoided, labels, labelled, assembled, parcels, listed, number }),
    ),
    payment,
    payments,
    workflow,
    created_at,
  });
}

export function ledgerRows(order_id: string, entries: Entry[]): LedgerRow[] {
  return entries.flatMap((entry) => {
    const { type, seq, recorded_at: booked_at } = entry;
    const cause =
      type === 'hook.succeeded' ? { seq: 0, cause: 'book_income' satisfies BuiltInHook } : { seq, cause: type };
    return ledgerEntriesIn(entry).map((one) => ({ order_id, ...cause, ...one, booked_at }));
  });
}

export function uniqueNames({ contents: { reference }, progress: { shop_id } }: OrderRecord): OrderName[] {
  return Object.entries({ reference, shop_id }).flatMap(([kind, name]) => (name ? { kind, name } : []));
}
