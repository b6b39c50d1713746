import { isDeepStrictEqual } from 'node:util';
import type { OrderRows, LedgerRow, OrderName, OrderRow, Repair, ShipmentRow } from '#db';
import { isFormat1, liftRecord, type OrderRecord, toOrder } from '#orders';
import { isLaterWord } from '../search/index-words.ts';
import { timeOf } from './chain.ts';

/**
 * Describes each way in which an order's stored rows differ from its events. `fields` is the result of `changedFields`,
 * or undefined if the order has no row.
 */
export function* disagreements(stored: OrderRows, repair: Repair, fields: string[] | undefined): Generator<string> {
  if (!fields) yield "The order's row is missing.";
  else if (fields.length > 0) yield `The order's row disagrees with its events in ${fields.join(', ')}.`;
  else for (const { kind } of lostNames(stored, repair)) yield `The order's ${kind} does not lead to it.`;

  const [booked, due] = [stored.ledger.map(ledgerLine), repair.entries.map(ledgerLine)];
  if (!sameItems(booked, due)) yield "The ledger disagrees with the order's events.";
  if (stored.row && isFormat1(stored.row)) return;
  if (!sameItems(stored.words ?? [], repair.words)) yield "The search index disagrees with the order's events.";
  if (!sameItems(stored.shipments.map(shipmentLine), repair.shipments.map(shipmentLine)))
    yield "The list of shipments disagrees with the order's events.";
}

/**
 * The rows as an earlier release would have stored them. It had fewer reasons for attention, fewer search words, and no
 * shipment rows.
 */
export function asEarlier({ row, words = [] }: OrderRows, repair: Repair): Repair {
  const needs_attention = repair.order.needs_attention && (row?.needs_attention ?? true);
  return {
    ...repair,
    order: { ...repair.order, needs_attention, plain: true },
    words: repair.words.filter((word) => !isLaterWord(word) || words.includes(word)),
    shipments: [],
  };
}

function shipmentLine(row: OrderRows['shipments'][number] | ShipmentRow): string {
  const { number, rank, due_at, finished, held, state, warehouse, shop, carrier } = row;
  return JSON.stringify([number, rank, due_at && timeOf(due_at), finished, held, state, warehouse, shop, carrier]);
}

function lostNames(stored: OrderRows, { names }: Repair): OrderName[] {
  return names.filter(({ kind, name }) => !stored.names.some((held) => held.kind === kind && held.name === name));
}

function ledgerLine(entry: OrderRows['ledger'][number] | LedgerRow): string {
  const { seq, cause, account, currency, debit, credit, booked_at } = entry;
  return JSON.stringify([seq, cause, account, currency, String(debit), String(credit), timeOf(booked_at)]);
}

/** The fields in which the order's row differs from its events. Only names are given, since values may be personal. */
export function changedFields(row: NonNullable<OrderRows['row']>, record: OrderRecord, order: OrderRow): string[] {
  if (isFormat1(row)) return changedInFormat1(row as OrderRecord, record);
  // The seal is not compared: `ChainCheck` has checked it, and an earlier secret may have made it.
  const { contents = '{}', progress, seal, ...columns } = order;
  const stored = {
    ...row,
    deadline_at: row.deadline_at && timeOf(row.deadline_at),
    placed_at: row.placed_at && timeOf(row.placed_at),
  };
  const changed = [
    ...Object.entries(columns).flatMap(([name, value]) => (stored[name as keyof typeof columns] === value ? [] : name)),
    ...changedKeys(row.contents, contents),
    ...changedKeys(row.progress, progress),
  ];
  return [...new Set(changed)];
}

/** Fields that format 1 did not have, or worked out differently. */
const BEYOND_FORMAT_1 = ['payments', 'amount_paid', 'balance', 'shipments', 'needs_attention'];

function changedInFormat1(row: OrderRecord, record: OrderRecord): string[] {
  try {
    return changedKeys(toOrder(liftRecord(row)), JSON.stringify(toOrder(record))).filter(
      (key) => !BEYOND_FORMAT_1.includes(key),
    );
  } catch {
    return ['its shape'];
  }
}

function changedKeys(stored: unknown, foldedText: string): string[] {
  const storedText = JSON.stringify(Object(stored));
  if (storedText === foldedText) return [];
  const [was, is] = [storedText, foldedText].map((text) => new Map(Object.entries(JSON.parse(text) as object)));
  const changed = [...(is ?? [])].flatMap(([key, value]) => (isDeepStrictEqual(was?.get(key), value) ? [] : key));
  const added = [...(was ?? []).keys()].some((key) => !is?.has(String(key)));
  return added ? [...changed, 'a field that they do not give'] : changed;
}

const sameItems = (a: string[], b: string[]): boolean => isDeepStrictEqual(a.toSorted(), b.toSorted());
