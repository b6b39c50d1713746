import type { Workflow } from '#client';

const COMMON = [
  'order.resumed',
  'order.amended',
  'order.migrated',
  'order.erased',
  'deadline.refused',
  'hook.succeeded',
  'hook.failed',
  'hook.skipped',
  'hook.retried',
  'inbound.failed',
  'inbound.applied',
  'inbound.dismissed',
];

/** Every type of event that these workflows can write. */
export function eventTypes(workflows: Workflow[]): string[] {
  const arrivals = workflows.flatMap(({ transitions }) =>
    transitions.filter(({ back }) => !back).map(({ to }) => `order.${to}`),
  );
  return [...new Set(['order.placed', ...arrivals, ...COMMON])];
}
