import { isErased, readLogSpan, type Sql } from '#db';
import { type Order, parse, Problem, toOrder } from '#orders';
import { z } from 'zod';
import { documented } from '../documented.ts';
import { isId } from '../ids.ts';
import { instantShape } from '../time.ts';
import { replayLog } from './replay.ts';

const momentShape = documented({
  /** With every event of this version, the outcomes of its hooks included. */
  version: z.int().min(1).optional(),
  /** With every event recorded up to this time. */
  at: instantShape.optional(),
});

/** A point in an order's past. Give one of the two. */
export interface Moment extends z.input<typeof momentShape> {}

/** Folds the order's events up to a moment. It reads the log alone, not the order's row. */
export async function orderAt(sql: Sql, id: string, moment: Moment): Promise<Order> {
  const { version, at } = parse(momentShape, moment);
  if (version !== undefined && at !== undefined) throw Problem.on('base', 'version_or_time');
  const span = isId(id) ? await readLogSpan(sql, id) : undefined;
  if (!span) throw Problem.notFound('order');
  if (version !== undefined && version > span.version) {
    throw new Problem('not_found', `The order has no version ${version}: its latest is ${span.version}.`);
  }

  const replay = await replayLog(sql, id, { version, at });
  if (!replay) {
    throw new Problem('not_found', `The order did not exist then: it was recorded at ${span.since.toISOString()}.`);
  }
  // Erasure also empties earlier versions, so `erased` is today's: it explains why they have no customer.
  return { ...toOrder(replay.record), erased: await isErased(sql, id) };
}
