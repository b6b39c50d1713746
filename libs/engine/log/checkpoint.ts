import { createHash, hash } from 'node:crypto';
import {
  catchUpFeed,
  type Database,
  feedEnd,
  type FeedPlace,
  findEventPage,
  listPlaces,
  type Sql,
  type StoredEvent,
} from '#db';
import { Problem } from '#orders';
import { lookAgain } from '../feed/read.ts';
import { timeOf } from './chain.ts';

/** A digest of the feed's first events. It uses no secret, so it also exposes changes by someone who has the secret. */
export interface Checkpoint {
  /** The last position that it covers. */
  end: number;
  digest: string;
}

const AT_ONCE = 1000;
const LINE = /^(waybill-checkpoint:1:(\d{1,15}):([\da-f]{64})):([\da-f]{8})$/;

/** Tells a line that was copied wrongly from a log that was changed. */
const checkDigits = (text: string): string => hash('sha256', text).slice(0, 8);

/** One line, which covers every event that was committed before the call. */
export async function takeCheckpoint(database: Database): Promise<string> {
  const sql = database.pool;
  await catchUpFeed(database);
  let end = await feedEnd(sql);
  const digest = createHash('sha256');
  for await (const [place, found] of eventsUpTo(sql, end)) {
    const event = found ?? (await lookAgain(sql, place));
    if (event === 'committing') {
      end = place.position - 1;
      break;
    }
    digest.update(lastingText(place, event === 'removed' ? undefined : event));
  }
  const text = `waybill-checkpoint:1:${end}:${digest.digest('hex')}`;
  return `${text}:${checkDigits(text)}`;
}

export function readCheckpoint(line: string): Checkpoint {
  const [, text = '', end, digest, check] = LINE.exec(String(line).trim()) ?? [];
  if (digest && check === checkDigits(text)) return { end: Number(end), digest };
  throw new Problem(
    'malformed_request',
    'The checkpoint is mistyped or cut short, so nothing was checked. Copy the whole line that `waybill checkpoint` printed.',
  );
}

/** Describes what is wrong with the events that the checkpoint covers. Undefined if they are unchanged. */
export async function checkpointFailure(database: Database, { end, digest }: Checkpoint): Promise<string | undefined> {
  const sql = database.pool;
  await catchUpFeed(database);
  const reached = await feedEnd(sql);
  if (reached < end) {
    return `The checkpoint covers the feed to position ${end}, but it ends at ${reached}: the log was wound back, events were removed, or this is another database.`;
  }
  const found = createHash('sha256');
  for await (const [place, event] of eventsUpTo(sql, end)) found.update(lastingText(place, event));
  if (found.digest('hex') === digest) return undefined;
  return `The feed to position ${end} is not what the checkpoint covers: events were removed, changed or replaced, or this is another database.`;
}

async function* eventsUpTo(sql: Sql, last: number): AsyncGenerator<[FeedPlace, StoredEvent | undefined]> {
  for (let first = 1; first <= last;) {
    const places = await listPlaces(sql, { first, last, limit: AT_ONCE });
    if (places.length === 0) return;
    for (const [index, event] of (await findEventPage(sql, places)).entries()) {
      const place = places[index] as FeedPlace;
      first = place.position + 1;
      yield [place, event];
    }
  }
}

/**
 * The text that is hashed for an event: all that erasure leaves. Checkpoints are kept for years, so a change here needs
 * a new format number in place of the line's `1`.
 */
function lastingText(place: FeedPlace, event: StoredEvent | undefined): string {
  const fields = event && [
    ...[event.format, event.id, event.version, event.type, timeOf(event.occurred_at), timeOf(event.recorded_at)],
    ...[event.actor, event.request_id, event.trace, event.data, event.personal_digest, event.key_id, event.signature],
  ];
  const { position, order_id, seq, type, actor, recorded_at } = place;
  return JSON.stringify([position, order_id, seq, type, actor, timeOf(recorded_at), fields]);
}
