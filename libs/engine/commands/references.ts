import { findOrderIds, type OrderName, type Sql } from '#db';
import { limits, storable } from '#orders';

interface Numbering {
  name: string;
  reference_prefix?: string;
}

export type Owners = (name: OrderName) => string | undefined;

const AT_ONCE = 50;

/** The reference for a shop's order number. For a `choice` of 0, 1 and 2: `#1005`, `#1005-eu`, `#1005-eu-2`. */
export function referenceOf({ name, reference_prefix = '' }: Numbering, number: string, choice = 0): string {
  const suffix = choice === 0 ? '' : choice === 1 ? `-${name}` : `-${name}-${choice}`;
  return storable((reference_prefix + number).slice(0, limits.text - suffix.length)) + suffix;
}

/**
 * Finds the first free reference for a shop's order number. `holders` are the orders that have the earlier choices. A
 * reference is never released, so they include every order of the shop with that number. If the caller has already
 * looked up the first choice, it passes the answer as `first`.
 */
export async function findReference(
  sql: Sql,
  shop: Numbering,
  number: string,
  first?: Owners,
): Promise<{ free: string; holders: string[] }> {
  const holders: string[] = [];
  for (;;) {
    const names = Array.from({ length: holders.length === 0 ? 1 : AT_ONCE }, (_, index) => ({
      kind: 'reference',
      name: referenceOf(shop, number, holders.length + index),
    }));
    const owners = holders.length === 0 && first ? first : await findOrderIds(sql, names);
    for (const name of names) {
      const id = owners(name);
      if (id === undefined) return { free: name.name, holders };
      holders.push(id);
    }
  }
}
