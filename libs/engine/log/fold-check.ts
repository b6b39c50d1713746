import type { LedgerRow, StateChangeRow, StoredEvent } from '#db';
import { evolve, isTransition, type OrderRecord, shipmentAt, stateChange } from '#orders';
import type { Finding } from './chain.ts';
import { ledgerRows } from './derived-rows.ts';
import { shipmentChanges } from './shipment-rows.ts';
import { toEntry } from './stored-event.ts';

export type StateChangeAt = StateChangeRow & { seq: number };

/** Folds an order's events as they come, and keeps what an audit compares with the stored rows. */
export class FoldCheck {
  record?: OrderRecord;
  readonly stateChanges: StateChangeAt[] = [];
  readonly ledger: LedgerRow[] = [];
  /** Signed transitions from a state that the order was not in, as when one was decided on a forged row. */
  readonly impossibleTransitions: Finding[] = [];

  add(event: StoredEvent): void {
    const entry = toEntry(event);
    const { seq } = entry;

    const before = this.record;
    this.record = evolve(event.order_id, before, entry);
    this.ledger.push(...ledgerRows(event.order_id, [entry]));
    const change = stateChange(before, this.record, entry);
    if (change) this.stateChanges.push({ seq, ...change });
    for (const one of shipmentChanges(before, this.record)) this.stateChanges.push({ seq, ...one });
    if (!before || !isTransition(entry)) return;
    const { from, shipment } = entry.data;
    const { state } = shipment === undefined ? before.progress : shipmentAt(before.progress, shipment);
    if (from !== state) {
      const message = `Event ${seq} leaves ${from}, but the order was ${state}: its row had been changed.`;
      this.impossibleTransitions.push({ seq, message });
    }
  }
}
