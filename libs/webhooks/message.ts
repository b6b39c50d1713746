import { findEventPage, findEvents, isErased, isOutage, type Place, type Sql, type StoredEvent } from '#db';
import { isTorn, type Replay, replayLog, replayOne, toOrderEvent, type TraceContext, unpackTrace } from '#engine';
import { toOrder } from '#orders';
import { LRUCache } from 'lru-cache';

export interface Message {
  /** The event's, so that it is the same on every attempt and at every endpoint. */
  id: string;
  body: Buffer;
  trace: TraceContext;
}

/** Histories of up to this many events are read together. */
const SHORT = 32;
const EVENTS_AT_ONCE = 2000;
/** The cache's size. Each replay counts as the size of the message that was made from it. */
const CACHED_BYTES = 16 * 1024 * 1024;

/**
 * Builds each message from the log: the event, and the order as that event left it. Nothing of it is stored, so an
 * erasure reaches it too.
 */
export class Messages {
  /** The replay so far of each long history. Without it, an order's n events would cost n² reads. */
  private readonly cached = new LRUCache<string, { replay: Replay; erased: boolean }>({ maxSize: CACHED_BYTES });

  constructor(private readonly sql: Sql) {}

  /** One for each place, made when it is asked for. A place whose history is damaged gives `undefined`. */
  async *read(endpointId: string, places: Place[]): AsyncGenerator<Message | undefined> {
    const wanted = places.flatMap(({ order_id, seq }) =>
      Array.from({ length: seq > SHORT ? 0 : seq }, (_, index) => ({ order_id, seq: index + 1 })),
    );
    const events = await findEventPage(this.sql, wanted.slice(0, EVENTS_AT_ONCE));
    for (const place of places) {
      const history = events.splice(0, place.seq > SHORT ? 0 : place.seq).filter((event) => event !== undefined);
      try {
        const replay = history.length === place.seq ? history.reduce(replayOne, undefined) : undefined;
        yield replay && !isTorn(replay) ? toMessage(replay, history.at(-1)) : await this.readAlone(endpointId, place);
      } catch (error) {
        if (isOutage(error)) throw error;
        // An event that was tampered with must not fail the others of its batch.
        yield undefined;
      }
    }
  }

  private async readAlone(endpointId: string, place: Place): Promise<Message | undefined> {
    const { order_id, seq } = place;
    const key = `${endpointId} ${order_id}`;
    const [event] = await findEvents(this.sql, [place]);
    const erased = await isErased(this.sql, order_id);
    const known = this.cached.get(key);
    this.cached.delete(key);
    const soFar = known?.erased === erased && known.replay.count <= seq ? known.replay : undefined;
    const replay = await replayLog(this.sql, order_id, { last: seq }, soFar);
    const message = replay?.count === seq ? toMessage(replay, event) : undefined;
    if (!replay || !message) return undefined;
    this.cached.set(key, { replay, erased }, { size: Math.min(message.body.length, CACHED_BYTES) });
    return message;
  }
}

function toMessage({ record, withErased }: Replay, last: StoredEvent | undefined): Message | undefined {
  if (!last) return undefined;
  const event = toOrderEvent(last);
  const order = { ...toOrder(record), erased: record.progress.erased ?? withErased };
  const body = { type: event.type, timestamp: event.occurred_at, data: { ...event, order } };
  return { id: event.id, body: Buffer.from(JSON.stringify(body)), trace: unpackTrace(last.trace) };
}
