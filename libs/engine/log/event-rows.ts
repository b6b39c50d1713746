import { randomUUID } from 'node:crypto';
import { bytea, type EventRow, type PersonalRow } from '#db';
import { type Draft, storedParts } from '#orders';
import type { Key } from './keyring.ts';
import { EVENT_FORMAT, personalDigest, signEvent } from './signature.ts';

/** The actor of a hook's outcome. */
export const WORKER = 'worker';

export interface Author {
  actor: string;
  request_id: string | null;
  trace?: string;
}

/** Signs a draft's events onto the chain that ends in `previous`. `head` is the chain's new end. */
export function eventRows(
  { id: order_id, entries }: Draft,
  previous: string | null,
  authorOf: (seq: number) => Author,
  key: Key,
): { events: EventRow[]; personal: PersonalRow[]; head: string } {
  const events: EventRow[] = [];
  const personalRows: PersonalRow[] = [];
  let head = previous;
  for (const entry of entries) {
    const { seq, version, type, occurred_at, recorded_at } = entry;
    const parts = storedParts(entry);
    const [data, personal] = [JSON.stringify(parts.data), parts.personal && JSON.stringify(parts.personal)];
    const { actor, request_id, trace } = authorOf(seq);
    let digest = null;
    if (personal) {
      // 122 random bits, from a pool that is much cheaper than a call to randomBytes.
      const salt = randomUUID().replaceAll('-', '');
      digest = personalDigest(salt, personal);
      personalRows.push({ order_id, seq, salt: bytea(salt), data: personal });
    }
    const event: EventRow = {
      format: EVENT_FORMAT,
      id: randomUUID(),
      order_id,
      seq,
      version,
      type,
      occurred_at,
      recorded_at,
      actor,
      request_id,
      trace,
      data,
      personal_digest: digest === null ? null : bytea(digest),
      key_id: key.id,
      signature: bytea(''),
    };
    head = signEvent(key, event, { data, personal_digest: digest }, head);
    event.signature = bytea(head);
    events.push(event);
  }
  if (head === null) throw new Error('An order begins with an event.');
  return { events, personal: personalRows, head };
}
