import type { Transition } from '#state-machine';
import { Problem } from '../input/problem.ts';
import type { Order } from './order.ts';

export function checkVersion({ version, state }: Pick<Order, 'version' | 'state'>, expected: number | undefined): void {
  if (expected === undefined || expected === version) return;
  throw new Problem(
    'version_conflict',
    `Expected version ${expected}, but the order is at version ${version} and is ${state}. Read it again, then decide.`,
    { members: { expected_version: expected, current_version: version, state } },
  );
}

/** `shipment` is given when the order has several. */
export function invalidTransition(
  { state, shipment }: { state: string; shipment?: number },
  possible: readonly Transition[],
  { event, to }: { event: string; to?: string },
): Problem {
  const subject = shipment === undefined ? 'The order' : `Shipment ${shipment}`;
  const asked = to === undefined ? event : `${event} to ${to}`;
  const options = possible.map((transition) => `${transition.event} (to ${transition.to})`).join(', ');
  return new Problem(
    'invalid_transition',
    `${subject} is ${state}, so ${asked} cannot happen. ${options ? `Possible: ${options}.` : 'That state is final.'}`,
    { members: { state, shipment, possible_events: possible.map((transition) => transition.event) } },
  );
}
