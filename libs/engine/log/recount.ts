import {
  advanceFeed,
  correctStateCounts,
  type Database,
  listPlaces,
  markStateCounts,
  type StateCount,
  type CountMark,
  type StateChangeRow,
} from '#db';
import type { Audit } from './audit.ts';

/** A recount that is under way, as JSON. */
export interface SavedRecount {
  mark: Omit<CountMark, 'counts'>;
  differences: (Omit<StateCount, 'stay_ms'> & { stay_ms: string })[];
}

/**
 * Recounts the overview while commands go on. It counts the events up to a marked position of the feed, and compares
 * the result with the stored counts at that mark. Only the difference is written, so later changes to the counts are
 * kept.
 */
export class Recount {
  private readonly differences = new Map<string, StateCount>();

  private constructor(
    private readonly database: Database,
    private readonly mark: CountMark,
  ) {
    for (const { workflow, state, orders, exits, stay_ms } of mark.counts) {
      Object.assign(this.of(workflow, state), { orders: -orders, exits: -exits, stay_ms: -stay_ms });
    }
  }

  static async begin(database: Database): Promise<Recount> {
    await advanceFeed(database.pool);
    return new Recount(database, await markStateCounts(database));
  }

  static resume(database: Database, { mark, differences }: SavedRecount): Recount {
    const recount = new Recount(database, { ...mark, counts: [] });
    for (const count of differences) {
      Object.assign(recount.of(count.workflow, count.state), count, { stay_ms: BigInt(count.stay_ms) });
    }
    return recount;
  }

  save(): SavedRecount {
    const { counts, ...mark } = this.mark;
    const differences = [...this.differences.values()].map((count) => ({ ...count, stay_ms: String(count.stay_ms) }));
    return { mark, differences };
  }

  async add({ stored, fold }: Audit): Promise<void> {
    // Events that cannot be trusted are not folded. The order still shows in lists, so it counts where its row is.
    if (!fold) return void (stored.row && this.of(stored.row.workflow, stored.row.state).orders++);
    const places = stored.places.length < stored.events.count ? await this.placesNow(stored.id) : stored.places;
    const later = new Set(places.flatMap(({ seq, position }) => (position > this.mark.position ? seq : [])));
    for (const change of fold.stateChanges) if (!later.has(change.seq)) this.count(change);
  }

  async finish(): Promise<void> {
    const wrong = [...this.differences.values()].filter(({ orders, exits, stay_ms }) => orders || exits || stay_ms);
    if (wrong.length > 0) await correctStateCounts(this.database, this.mark, wrong);
  }

  /** Reads an order's positions after the mark again. An event without one may only have been waiting for it. */
  private async placesNow(order_id: string): Promise<{ seq: number; position: number }[]> {
    await advanceFeed(this.database.pool);
    const all = Number.MAX_SAFE_INTEGER;
    return listPlaces(this.database.pool, { order_id, first: this.mark.position + 1, last: all, limit: all });
  }

  private count({ workflow, from, to, stay_ms }: StateChangeRow): void {
    if (to !== undefined) this.of(workflow, to).orders++;
    if (from === undefined) return;
    const left = this.of(workflow, from);
    left.orders--;
    if (stay_ms === undefined) return;
    left.exits++;
    left.stay_ms += BigInt(stay_ms);
  }

  private of(workflow: string, state: string): StateCount {
    const key = JSON.stringify([workflow, state]);
    const count = this.differences.get(key) ?? { workflow, state, orders: 0, exits: 0, stay_ms: 0n };
    this.differences.set(key, count);
    return count;
  }
}
