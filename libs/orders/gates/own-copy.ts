import { copied } from '../input/json.ts';
import type { Line } from '../model/contents.ts';
import { merged } from '../model/merged.ts';
import type { Order } from '../model/order.ts';

/**
 * A copy of a shared view for a team's code, which may change it. Fields that `order` lacks, such as a gate's `data`,
 * are passed on as they are. Where the order has several shipments, each field and each shipment is copied when it is
 * first read. The code that runs for each of 200 shipments then pays only for what it looks at.
 */
export function ownCopy<Seen extends Order>(seen: Seen, order: Order = seen): Seen {
  const copy = merged(seen) as Seen;
  for (const name of Object.keys(order) as (keyof Order)[]) {
    if (typeof seen[name] !== 'object' || seen[name] === null) continue;
    if (order.shipments.length > 1) defineOnRead(copy, name, () => copiedField(seen, name));
    else copy[name] = copied(seen[name]) as never;
  }
  return copy;
}

function copiedField(order: Order, name: keyof Order): unknown {
  if (name === 'lines') return order.lines.map(copiedLine);
  if (name !== 'shipments') return copied(order[name]);
  const shipments: unknown[] = [];
  order.shipments.forEach((shipment, index) => defineOnRead(shipments, index, () => copied(shipment)));
  return shipments;
}

/** A line is flat but for its options, so it needs no walk through its fields. */
function copiedLine(line: Line): Line {
  const copy = { ...line };
  if (line.options) copy.options = copied(line.options);
  return copy;
}

function defineOnRead(target: object, key: string | number, make: () => unknown): void {
  let held: { value: unknown } | undefined;
  Object.defineProperty(target, key, {
    enumerable: true,
    configurable: true,
    get: () => (held ??= { value: make() }).value,
    set: (value: unknown) => void (held = { value }),
  });
}
