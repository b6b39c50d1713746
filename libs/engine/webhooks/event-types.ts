import type { Workflow } from '#state-machine';

const IN_ANY_WORKFLOW = {
  order: ['placed', 'resumed', 'amended', 'migrated', 'erased'],
  hook: ['succeeded', 'failed', 'skipped', 'retried'],
  deadline: ['refused'],
  inbound: ['failed', 'applied', 'dismissed'],
};

/** What an endpoint may ask for. A misspelt type is refused, since it would silently bring nothing. */
export function eventTypesOf(workflows: readonly Workflow[]): string[] {
  const arrivals = workflows.flatMap(({ states }) => states.map((state) => `order.${state}`));
  const others = Object.entries(IN_ANY_WORKFLOW).flatMap(([kind, names]) =>
    [...names, '*'].map((name) => `${kind}.${name}`),
  );
  return [...new Set([...arrivals, ...others])];
}
