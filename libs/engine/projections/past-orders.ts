import { type FeedPlace, findEventPage, listPlaces, type Place, type Sql, type StoredEvent } from '#db';
import type { Around, OrderRecord } from '#orders';
import { LRUCache } from 'lru-cache';
import { isTorn, type Replay, replayOne } from '../log/replay.ts';

interface Folded {
  before?: OrderRecord;
  replay: Replay;
  /** The size of the order's events so far, as an estimate of its record's size. */
  bytes: number;
}

const EVENTS_AT_ONCE = 2000;
const LEAST_BYTES = 4096;
/** The cap on that estimate, since a record stops growing long before its history does. */
const MOST_BYTES = 512 * 1024;

const keyOf = ({ order_id, seq }: Place): string => `${order_id}/${seq}`;

export const removedEvent = ({ order_id, seq }: Place): Error =>
  new Error(`Event ${seq} of order ${order_id} was removed from the log. Run \`waybill verify\`.`);

/**
 * Gives a projection each order as it was at an event. Folds are cached, so each continues from where it last stopped.
 * One read also fetches the events that the rest of the batch will need.
 */
export class PastOrders {
  private readonly folded: LRUCache<string, Folded>;
  /** The feed's position up to which no cached order has been erased. */
  private checkedTo = 0;

  constructor(maxSize: number) {
    const sizeCalculation = ({ bytes }: Folded): number => Math.min(LEAST_BYTES + bytes, MOST_BYTES);
    this.folded = new LRUCache({ maxSize, sizeCalculation });
  }

  /** Returns a function that loads the order before and after `batch[index]`. `end` is the feed's end. */
  async reader(sql: Sql, batch: FeedPlace[], end: number): Promise<(index: number) => Promise<Around>> {
    await this.forgetErased(sql, end);
    let fetched = new Map<string, StoredEvent>();

    const load = async (index: number): Promise<Around> => {
      const { order_id, seq } = batch[index] as FeedPlace;
      let folded = this.upTo(order_id, seq);
      for (let next = (folded?.replay.count ?? 0) + 1; next <= seq; next++) {
        const key = keyOf({ order_id, seq: next });
        if (!fetched.has(key)) fetched = await this.readAhead(sql, batch.slice(index), next);
        const event = fetched.get(key);
        if (!event) throw removedEvent({ order_id, seq: next });
        const bytes = (folded?.bytes ?? 0) + event.data.length + (event.personal?.length ?? 0);
        folded = { before: folded?.replay.record, replay: replayOne(folded?.replay, event), bytes };
      }
      const { before, replay } = folded as Folded;
      this.folded.set(order_id, folded);
      return { before, after: replay.record, isErased: replay.withErased || replay.record.progress.erased === true };
    };

    return async (index) => {
      const around = await load(index);
      const { order_id } = batch[index] as FeedPlace;
      if (!isTorn(this.folded.peek(order_id)?.replay)) return around;
      this.folded.delete(order_id);
      fetched.clear();
      return load(index);
    };
  }

  /** The cached fold, unless it is past this event, as after a batch that was rolled back. */
  private upTo(orderId: string, seq: number): Folded | undefined {
    const folded = this.folded.get(orderId);
    return folded && folded.replay.count <= seq ? folded : undefined;
  }

  /** A page of the events that these places need. Those of the first place begin at `first`. */
  private async readAhead(sql: Sql, coming: FeedPlace[], first: number): Promise<Map<string, StoredEvent>> {
    const places: Place[] = [];
    const reached = new Map<string, number>();
    for (const [index, { order_id, seq: last }] of coming.entries()) {
      let seq = index === 0 ? first - 1 : (reached.get(order_id) ?? this.upTo(order_id, last)?.replay.count ?? 0);
      while (seq < last && places.length < EVENTS_AT_ONCE) places.push({ order_id, seq: ++seq });
      reached.set(order_id, seq);
    }
    const events = await findEventPage(sql, places);
    return new Map(events.flatMap((event) => (event ? [[keyOf(event), event]] : [])));
  }

  /** Empties the cache if any order has been erased since the last check, so that no erased data is handed out. */
  private async forgetErased(sql: Sql, end: number): Promise<void> {
    const erasures = { types: ['order.erased'], first: this.checkedTo + 1, last: end, limit: 1 };
    if (this.folded.size > 0 && end > this.checkedTo && (await listPlaces(sql, erasures)).length > 0)
      this.folded.clear();
    this.checkedTo = end;
  }
}
