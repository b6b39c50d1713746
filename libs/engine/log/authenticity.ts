import { readAside, readOrderRows, type SignedEvent, type Sql, type StoredOrder } from '#db';
import { liftRecord, type OrderEvent, type OrderRecord, Problem, type QueuedHook, shipmentOf } from '#orders';
import type { Snapshot } from '../commands/snapshot.ts';
import { type Audit, Auditor, auditOrders, type Log } from './audit.ts';
import { signStored } from './chain.ts';
import type { Keyring } from './keyring.ts';
import { rowText, sealsRow } from './seal.ts';
import { personalDigest } from './signature.ts';
import { toEntry, toOrderEvent } from './stored-event.ts';

// The refusal to act on a damaged order. Commands, hooks and documents rely only on what the signed events prove.

export function damaged(): Problem {
  const detail =
    'What is stored of this order is not what Waybill wrote, so nothing is done with it. `waybill verify` says what differs, and `waybill rebuild` restores the order from its events.';
  return new Problem('order_damaged', detail);
}

/** Checks a stored order. A good seal proves the row at once. Otherwise the row is compared with its events. */
export function toSnapshot(log: Log, stored: StoredOrder, transaction?: Sql): Snapshot | Promise<Snapshot> {
  const { id, contents, progress, revision, head, seal, last_seq } = stored;
  const record = { id, contents, progress } as OrderRecord;
  const snapshot = { record, hooks: stored.hooks ?? [], revision, head };
  const text = rowText(record);
  const isSealed = sealsRow(log.keyring, seal, head, id, text) && record.progress.seq === last_seq;
  return isSealed ? Object.assign(snapshot, { digest: text.digest }) : refold(log, snapshot, transaction);
}

/** Audits an order inside the caller's transaction, because the pool may have no other connection. */
async function auditIn(pool: Sql, { keyring }: Log, id: string): Promise<Audit[]> {
  const source = { pool, snapshot: <Result>(read: (sql: Sql) => Promise<Result>) => readAside(pool, read) };
  const auditors = await readOrderRows(source, [id], (stored) => new Auditor(stored, keyring));
  return auditors.map((auditor) => auditor.finish());
}

async function refold(log: Log, snapshot: Snapshot, transaction?: Sql): Promise<Snapshot> {
  const { id } = snapshot.record;
  const [audit] = await (transaction ? auditIn(transaction, log, id) : auditOrders(log, [id]));
  const { fold, changedFields } = audit ?? {};
  if (!fold) return { ...snapshot, record: liftRecord(snapshot.record), isDamaged: true };
  // The revision stays that of the first read. If the order has been written since, the next write loses its race.
  return {
    ...snapshot,
    record: fold.record,
    isRefolded: true,
    isDamaged: changedFields?.length === 0 ? undefined : true,
  };
}

/** The event, or undefined if it or its personal data does not match its signature. */
export function authenticEvent(keyring: Keyring, event: SignedEvent, isErased: boolean): OrderEvent | undefined {
  return isAuthentic(keyring, event, isErased) ? toOrderEvent(event) : undefined;
}

export function isAuthentic(keyring: Keyring, event: SignedEvent, isErased: boolean): boolean {
  const { key_id, signature } = keyring.find(event.key_id) ? event : (event.countersignature ?? event);
  const key = keyring.find(key_id);
  if (!key || signStored(key, event, event.previous) !== signature) return false;
  const digest = event.personal === null ? null : personalDigest(event.salt ?? '', event.personal);
  return digest === event.personal_digest || (isErased && digest === null);
}

/** The event that queued a hook. Undefined if that event is not authentic, or did not queue this hook. */
export function queuingEvent(
  keyring: Keyring,
  signed: SignedEvent | undefined,
  { progress }: OrderRecord,
  queued: QueuedHook,
): OrderEvent | undefined {
  const event = signed && authenticEvent(keyring, signed, progress.erased ?? false);
  const { hooks = [], hook_shipments = [] } = event ? toEntry(signed).data : {};
  const isAmongThem = hooks.some(
    (hook, index) =>
      hook === queued.hook &&
      shipmentOf({ hook, input: { shipment: hook_shipments[index] ?? undefined } }) === shipmentOf(queued),
  );
  return isAmongThem && queued.number <= progress.hooks_queued ? event : undefined;
}
