import { copied } from '../input/json.ts';
import type { Line } from '../model/contents.ts';
import { merged } from '../model/merged.ts';
import type { Order } from '../model/order.ts';
import { madeOnRead } from './made-on-read.ts';

/**
 * A copy of a shared view for a team's code, which may change it. Fields that `order` lacks, such as a gate's `data`,
 * are passed on as they are. Where the order has several shipments, each field and each shipment is copied when it is
 * first read. The code that runs for each of 200 shipments then pays only for what it looks at.
 */
export function ownCopy<Seen extends Order>(seen: Seen, order: Order = seen): Seen {
  const copy = merged(seen) as Seen;
  const names = (Object.keys(order) as (keyof Order)[]).filter((name) => typeof seen[name] === 'object' && seen[name]);
  if (order.shipments.length > 1) return madeOnRead(copy, names, (name) => copiedField(seen, name));
  for (const name of names) copy[name] = copied(seen[name]) as never;
  return copy;
}

function copiedField(order: Order, name: keyof Order): unknown {
  if (name === 'lines') return order.lines.map(copiedLine);
  if (name === 'shipments') return madeOnRead([], [...order.shipments.keys()], (at) => copied(order.shipments[at]));
  return copied(order[name]);
}

/** A line is flat but for its options, so it needs no walk through its fields. */
function copiedLine(line: Line): Line {
  const copy = { ...line };
  if (line.options) copy.options = copied(line.options);
  return copy;
}
