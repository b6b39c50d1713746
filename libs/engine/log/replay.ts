import { type EventRange, readEvents, type Sql, type StoredEvent } from '#db';
import { evolve, type OrderRecord } from '#orders';
import { toEntry } from './stored-event.ts';

/** An order's events, folded up to some point. */
export interface Replay {
  record: OrderRecord;
  /** How many were folded. Fewer than the last one's `seq` means that some were removed. */
  count: number;
  /** Whether some came with their personal data, and whether some had lost it. */
  withPersonal: boolean;
  withErased: boolean;
}

export function replayOne(soFar: Replay | undefined, event: StoredEvent): Replay {
  const { record, count = 0, withPersonal = false, withErased = false } = soFar ?? {};
  return {
    record: evolve(event.order_id, record, toEntry(event)),
    count: count + 1,
    withPersonal: withPersonal || event.personal !== null,
    withErased: withErased || (event.personal === null && event.personal_digest !== null),
  };
}

/** Whether the order was erased between two pages of the replay. The record is then one that the order never had. */
export const isTorn = (replay?: Replay): boolean => replay !== undefined && replay.withPersonal && replay.withErased;

/** Folds an order's events up to the end of the range, a page at a time: from its first, or on from `soFar`. */
export async function replayLog(
  sql: Sql,
  id: string,
  range: Pick<EventRange, 'last' | 'version' | 'at'>,
  soFar?: Replay,
): Promise<Replay | undefined> {
  async function fold(replay?: Replay): Promise<Replay | undefined> {
    const after = replay?.record.progress.seq;
    for await (const event of readEvents(sql, id, { ...range, after })) replay = replayOne(replay, event);
    return replay;
  }
  const replay = await fold(soFar);
  return isTorn(replay) ? fold() : replay;
}
