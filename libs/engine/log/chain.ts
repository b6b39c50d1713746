import { bytea, type OrderRows, type StoredEvent } from '#db';
import { isEvent } from '#orders';
import type { Key, Keyring } from './keyring.ts';
import { sealsHead } from './seal.ts';
import { personalDigest, signEvent } from './signature.ts';

/** Something wrong with an order. `seq` is the event's, or null when no one event is at fault. */
export interface Finding {
  seq: number | null;
  message: string;
}

/** Finds whatever shows that an order's events are not the ones that were written. Only a backup can mend that. */
export class ChainCheck {
  private readonly findings: Finding[] = [];
  private readonly unknownKeys = new Set<string>();
  /**
   * The `seq`s of events, by the state of their personal data. They are judged at the end, when it is known whether the
   * order was erased.
   */
  private readonly personal = { removed: [] as number[], kept: [] as number[], changed: [] as number[] };
  private erased = false;
  private headIsHere = false;
  private previous?: { seq: number; signature: string };

  constructor(
    private readonly stored: OrderRows,
    private readonly keyring: Keyring,
  ) {}

  /** The signature of the last event. */
  get head(): string {
    return this.previous?.signature ?? '';
  }

  /** Takes the next event, and says whether all so far are as they were signed. */
  add(event: StoredEvent): boolean {
    const { seq, type, data, signature, personal, personal_digest, salt } = event;
    const finding = this.checkSignature(event);
    if (finding) this.findings.push(finding);
    if (seq >= 1) this.previous = { seq, signature };
    this.headIsHere ||= bytea(signature) === this.stored.row?.head;
    this.erased ||=
      type === 'order.erased' && isEvent({ type, data: Object(JSON.parse(data)) as object }, 'order.erased');

    const { removed, kept, changed } = this.personal;
    if (personal !== null) (personalDigest(salt ?? '', personal) === personal_digest ? kept : changed).push(seq);
    else if (personal_digest !== null) removed.push(seq);
    return this.findings.length + changed.length === 0;
  }

  finish(): Finding[] {
    const findings = [...this.findings, ...this.checkPersonalData(), ...checkRepeats(this.stored)];
    // Check the seal only if nothing else was found, since a forged or moved event would fail that check too.
    findings.push(...checkEnd(this.stored, this.headIsHere, this.keyring, findings.length === 0));
    return findings.sort((a, b) => Number(a.seq) - Number(b.seq));
  }

  private checkSignature(event: StoredEvent): Finding | undefined {
    const { seq } = event;
    if (seq < 1) return { seq, message: `Event ${seq} was inserted: an order's events count from 1.` };
    const expected = (this.previous?.seq ?? 0) + 1;
    // The event after a gap cannot be checked, since its signature covers the one that is gone.
    if (seq > expected) return missing(expected, seq - 1);
    const { key_id, signature } = signatureOf(event, this.stored, this.keyring);
    const key = this.keyring.find(key_id);
    if (key) {
      if (signStored(key, event, this.previous?.signature ?? null) === signature) return undefined;
      return { seq, message: `Event ${seq} does not match its signature: it was changed, inserted or moved.` };
    }
    if (this.unknownKeys.has(key_id)) return undefined;
    this.unknownKeys.add(key_id);
    const message = `Event ${seq} is signed with an unknown secret (key id ${JSON.stringify(key_id)}). If the secret was changed, add the old one to WAYBILL_PREVIOUS_SECRETS; if not, the event is forged.`;
    return { seq, message };
  }

  private *checkPersonalData(): Generator<Finding> {
    const { removed, kept, changed } = this.personal;
    if (this.erased) {
      for (const seq of [...kept, ...changed]) {
        yield { seq, message: `Event ${seq} has personal data although the order was erased. Erase it again.` };
      }
      return;
    }
    for (const seq of removed) {
      yield { seq, message: `The personal data of event ${seq} was removed, and the order was never erased.` };
    }
    for (const seq of changed) yield { seq, message: `The personal data of event ${seq} was changed.` };
  }
}

const missing = (first: number, last: number): Finding => ({
  seq: first,
  message: first === last ? `Event ${first} was removed.` : `Events ${first} to ${last} were removed.`,
});

/** The signature to check an event by: its own or, if its secret was lost, the one from `waybill adopt`. */
export function signatureOf(
  event: StoredEvent,
  { countersignatures }: Pick<OrderRows, 'countersignatures'>,
  keyring: Keyring,
): { key_id: string; signature: string } {
  return keyring.find(event.key_id) ? event : (countersignatures.get(event.seq) ?? event);
}

export function signStored(key: Key, event: StoredEvent, previous: string | null): string {
  const signed = { ...event, occurred_at: timeOf(event.occurred_at), recorded_at: timeOf(event.recorded_at) };
  return signEvent(key, signed, event, previous);
}

/** PostgreSQL can hold times that JavaScript cannot, such as `infinity`. */
export const timeOf = (time: Date | string): string => new Date(time).toJSON() ?? 'invalid';

/**
 * Finds a `seq` that the feed has twice. If events are removed and the row is wound back, the next command reuses a
 * `seq` and seals the result. Only the feed then shows the removal.
 */
function* checkRepeats({ places }: OrderRows): Generator<Finding> {
  const seen = new Set<number>();
  for (const { seq } of places) {
    if (seen.has(seq)) yield { seq, message: `Event ${seq} has taken the place of one that was removed.` };
    seen.add(seq);
  }
}

/**
 * Finds events that were removed from the end. The remaining signatures still verify, so the end is compared with the
 * order's row, its seal and the feed.
 */
function checkEnd(
  { events, row, places }: OrderRows,
  headIsHere: boolean,
  keyring: Keyring,
  soundSoFar: boolean,
): Finding[] {
  const last = Math.max(0, events.lastSeq);
  const rowsLast = headIsHere ? 0 : Number((Object(row?.progress) as { seq?: unknown }).seq) || 0;
  const witnessed = places.reduce((most, { seq }) => Math.max(most, seq), rowsLast);
  if (witnessed > last) return [missing(last + 1, witnessed)];
  if (last === 0) return [{ seq: 1, message: 'The order has no events: they were removed, or it was never placed.' }];
  if (!row || !soundSoFar) return [];

  if (headIsHere && sealsHead(keyring, row.seal.slice(2), row.head.slice(2))) return [];
  const message = `The order's seal does not vouch for event ${last} as its last: event ${last + 1} was removed, or the seal was changed.`;
  return [{ seq: last + 1, message }];
}
