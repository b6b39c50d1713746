import { readEvents, type Sql } from '#db';
import { isErasure, type Order, parse, Problem, replay, toOrder } from '#orders';
import { z } from 'zod';
import { instantShape } from '../feed/filter.ts';
import { isId } from '../ids.ts';
import { toEntry } from './stored-event.ts';

/** A point in an order's past. Give one of the two. */
export interface Moment {
  /** With every event of this version, the outcomes of its hooks included. */
  version?: number;
  /** With every event recorded up to this time. */
  at?: Date | string;
}

const momentShape = z.object({ version: z.int().min(1).optional(), at: instantShape.optional() });

/** Folds the order's events up to a moment. It reads the log alone, not the order's row. */
export async function orderAt(sql: Sql, id: string, moment: Moment): Promise<Order> {
  const { version, at } = parse(momentShape, moment);
  if (version !== undefined && at !== undefined) throw Problem.on('base', 'version_or_time');
  const entries = isId(id) ? (await readEvents(sql, id)).map(toEntry) : [];
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last) throw Problem.notFound('order');
  if (version !== undefined && version > last.version) {
    throw new Problem('not_found', `The order has no version ${version}: its latest is ${last.version}.`);
  }

  const past = entries.filter((entry) =>
    at === undefined ? entry.version <= Number(version) : entry.recorded_at <= at,
  );
  const record = replay(id.toLowerCase(), past);
  if (!record) throw new Problem('not_found', `The order did not exist then: it was recorded at ${first.recorded_at}.`);
  // Erasure reaches into the past, and the flag says why an early version has no customer.
  return { ...toOrder(record), erased: entries.some(isErasure) };
}
