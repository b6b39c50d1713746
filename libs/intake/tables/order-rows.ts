import { limits, MEGABYTE } from '../limits.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { bytesOf, type DataRow } from './data-rows.ts';

/** The most memory for the rows of orders that are not yet complete. */
const HELD_BYTES = 128 * MEGABYTE;

export interface OrderRows {
  /** Only the first row, if `bytes` is past the limit for an order. */
  rows: DataRow[];
  bytes: number;
}

/**
 * Yields each order's rows together, and removes its key from `sizes`. If the rows lie so far apart that too many
 * orders are incomplete at once, the table is read again for those that did not fit.
 */
export async function* orderRows(
  readRows: () => AsyncIterable<DataRow>,
  { sizes, brokenKeys }: { sizes: Map<string, number>; brokenKeys: string[] },
  mostHeld = HELD_BYTES,
): AsyncGenerator<OrderRows> {
  while (sizes.size > 0) {
    const open = new Map<string, OrderRows>();
    const waiting = new Set<string>();
    let [held, broken] = [0, 0];
    for await (const row of readRows()) {
      const key = (row.broken && brokenKeys[broken++]) ?? row.key;
      const size = sizes.get(key);
      if (size === undefined || waiting.has(key)) continue;
      const order = open.get(key) ?? { rows: [], bytes: 0 };
      order.rows.push(row);
      order.bytes += bytesOf(row);
      if (order.bytes === size || size > limits.orderBytes) {
        if (open.delete(key)) held -= size;
        sizes.delete(key);
        yield { rows: order.rows, bytes: size };
      } else if (!open.has(key) && held > mostHeld) {
        waiting.add(key);
      } else if (!open.has(key)) {
        open.set(key, order);
        held += size;
      }
    }
    if (open.size > 0 || waiting.size < sizes.size) {
      throw new UnreadableFile('The file changed while it was read. Import it again: nothing is made twice.');
    }
  }
}
