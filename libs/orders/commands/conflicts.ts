import type { Workflow } from '#state-machine';
import type { Order } from '../order.ts';
import { Problem } from '../problem.ts';

export function checkVersion({ version, state }: Pick<Order, 'version' | 'state'>, expected: number | undefined): void {
  if (expected === undefined || expected === version) return;
  throw new Problem(
    'version_conflict',
    `Expected version ${expected}, but the order is at version ${version} and is ${state}. Read it again, then decide.`,
    { members: { expected_version: expected, current_version: version, state } },
  );
}

export function invalidTransition(order: Order, workflow: Workflow | undefined, event: string, to?: string): Problem {
  const possible = workflow?.possible(order) ?? [];
  const asked = to === undefined ? event : `${event} to ${to}`;
  const options = possible.map((transition) => `${transition.event} (to ${transition.to})`).join(', ');
  return new Problem(
    'invalid_transition',
    `The order is ${order.state}, so ${asked} cannot happen. ${options ? `Possible: ${options}.` : 'That state is final.'}`,
    { members: { state: order.state, possible_events: possible.map((transition) => transition.event) } },
  );
}
