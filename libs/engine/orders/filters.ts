import type { Term } from '#db';
import { type Business, orderErrors, Problem } from '#orders';
import type { Log } from '../log/audit.ts';
import type { ResourceCache } from '../resources/cache.ts';
import { keys } from '../search/keys.ts';
import { storedWorkflows, type Versions } from '../workflows/versions.ts';

// What the lists of orders and of shipments share.

export type ListParts = Versions & Log & { resources: ResourceCache; business: () => Business };

type Names = Partial<Record<'state' | 'workflow' | 'shop' | 'warehouse', string>>;

const KEYS = { shop: keys.shop, carrier: keys.carrier, tag: keys.tag, shipping_method: keys.shippingMethod };

/** The filters that the search's index answers. */
export function termsOf(filter: Partial<Record<keyof typeof KEYS, string>>): Term[] {
  return Object.entries(KEYS).flatMap(([name, key]) => {
    const value = filter[name as keyof typeof KEYS];
    return value === undefined ? [] : { whole: [key(value)] };
  });
}

/** A misspelt name must not pass for one that has no orders. */
export async function refuseUnknownNames(parts: ListParts, names: Names): Promise<void> {
  await refuseUnknownState(parts, names);
  for (const kind of ['shop', 'warehouse'] as const) {
    const name = names[kind];
    if (name === undefined || namesOf(parts, kind).includes(name)) continue;
    // Another process may only just have added it.
    await parts.resources.read();
    const known = namesOf(parts, kind);
    if (!known.includes(name)) throw Problem.on(kind, 'not_one_of', { list: known.join(', ') });
  }
}

/** `shopify` and `woocommerce` are always accepted, since their orders remain after their variables are removed. */
function namesOf({ business }: ListParts, kind: 'shop' | 'warehouse'): string[] {
  const { shops, warehouses } = business();
  return kind === 'shop' ? [...new Set([...shops.keys(), 'shopify', 'woocommerce'])] : [...warehouses.keys()];
}

/** Workflow versions that this process does not run may still have orders, so the database is checked too. */
async function refuseUnknownState({ database, workflows }: Versions, { state, workflow }: Names): Promise<void> {
  const fits = (one: { name: string; states: readonly string[] }): boolean =>
    (workflow === undefined || one.name === workflow) && (state === undefined || one.states.includes(state));
  if (workflows.all.some(fits)) return;
  const stored = (await storedWorkflows(database)).map(({ name, graph }) => ({ name, states: graph.states }));
  if (stored.some(fits)) return;

  const errors = orderErrors();
  const named = stored.filter(({ name }) => workflow === undefined || name === workflow);
  const list = (names: string[]): { list: string } => ({ list: [...new Set(names)].join(', ') });
  if (named.length === 0) errors.add('workflow', 'not_one_of', list(stored.map(({ name }) => name)));
  else errors.add('state', 'not_one_of', list(named.flatMap(({ states }) => states)));
  throw Problem.invalid(errors);
}
