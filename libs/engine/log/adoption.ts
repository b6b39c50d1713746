import {
  advanceFeed,
  type Countersignature,
  type EventReader,
  listSecrets,
  listTracedIds,
  type OrderRows,
  readOrderRows,
  recordLoss,
  recordSecret,
  type Repair,
  type StoredEvent,
  writeCountersignatures,
  writeRepairs,
} from '#db';
import { Problem } from '#orders';
import { Auditor, type Log } from './audit.ts';
import { type Finding, signStored, signatureOf } from './chain.ts';
import type { Keyring } from './keyring.ts';
import type { VerifyOptions } from './verify.ts';

export interface AdoptionReport {
  /** How many orders and events were countersigned. */
  orders: number;
  events: number;
  /** How many orders were left as they are, because of damage that shows without the lost secret. */
  refused: number;
}

const AT_ONCE = 100;

/**
 * Countersigns the events that lost secrets signed, and seals their orders' rows again. Simply trusting a lost secret's
 * key id would let anyone forge more events under it. The loss is recorded last, so an interrupted adoption must be run
 * again.
 */
export async function adoptLog(log: Log, keyIds: string[], options: VerifyOptions = {}): Promise<AdoptionReport> {
  const { database, keyring } = log;
  await refuseUnlessLost(log, keyIds);
  await advanceFeed(database.pool);
  await recordSecret(database.pool, keyring.current.id);
  const report = { orders: 0, events: 0, refused: 0 };

  for (let ids = await listTracedIds(database, undefined, AT_ONCE); ids.length > 0;) {
    const adopters = await readOrderRows(database, ids, (stored) => new Adopter(stored, keyring, keyIds));
    const [countersignatures, repairs]: [Countersignature[][], Repair[]] = [[], []];
    for (const adopter of adopters) {
      const { findings, repair } = adopter.finish();
      for (const finding of findings) options.onProblem?.({ order_id: adopter.stored.id, ...finding });
      if (findings.length > 0) report.refused++;
      else if (adopter.added.length > 0) countersignatures.push(adopter.added);
      if (repair) repairs.push(repair);
    }
    const events = countersignatures.flat();
    await writeCountersignatures(database.pool, events);
    // A repair that loses a race needs no retry: the write that won has sealed the row with the current secret.
    if (repairs.length > 0) await writeRepairs(database, repairs);
    report.orders += countersignatures.length;
    report.events += events.length;
    options.onProgress?.(report);
    ids = await listTracedIds(database, adopters.at(-1)?.stored.id, AT_ONCE);
  }
  await recordLoss(database.pool, keyIds);
  return report;
}

export async function refuseUnlessLost({ database, keyring }: Log, keyIds: string[]): Promise<void> {
  const used = await listSecrets(database.pool);
  for (const id of keyIds) {
    if (keyring.find(id))
      throw new Problem('malformed_request', `The secret with key id ${id} is set, so it is not lost.`);
    if (!used.some(({ key_id }) => key_id === id))
      throw new Problem('malformed_request', `No secret used here has the key id ${id}.`);
  }
}

/** Audits an order as if its events had been countersigned, and without its row, whose seal cannot be checked. */
class Adopter implements EventReader {
  readonly added: Countersignature[] = [];
  private readonly auditor: Auditor;
  private previous: string | null = null;

  constructor(
    readonly stored: OrderRows,
    private readonly keyring: Keyring,
    private readonly lost: string[],
  ) {
    this.auditor = new Auditor({ ...stored, row: undefined }, keyring);
  }

  add(event: StoredEvent): void {
    const { order_id, seq } = event;
    if (this.lost.includes(signatureOf(event, this.stored, this.keyring).key_id)) {
      const key = this.keyring.current;
      const countersignature = { order_id, seq, key_id: key.id, signature: signStored(key, event, this.previous) };
      this.added.push(countersignature);
      this.stored.countersignatures.set(seq, countersignature);
    }
    this.previous = event.signature;
    this.auditor.add(event);
  }

  finish(): { findings: Finding[]; repair?: Repair } {
    const { findings, fold } = this.auditor.finish();
    if (!fold) return { findings };
    const { row } = this.stored;
    const order = { ...fold.repair.order, revision: row?.revision ?? 0 };
    if (row && row.head !== order.head) {
      return { findings: [{ seq: null, message: "The order's row does not end at its last event." }] };
    }
    return { findings: [], repair: row?.seal === order.seal ? undefined : { ...fold.repair, order } };
  }
}
