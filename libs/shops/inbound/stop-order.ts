import { is, isLive } from '#orders';
import type { OrderUpdate } from './order-update.ts';
import { creditEverything } from './goods.ts';

const inWords = new Intl.ListFormat('en');

/** Raises an exception for the reasons that have not had one yet. If the order cannot be stopped, the delivery fails. */
export async function stopOrder(update: OrderUpdate, { isStale = false } = {}): Promise<void> {
  const { engine, draft, facts } = update;
  const known = new Set(update.allFacts.flatMap(({ raised = [] }) => raised));
  const stopReasons = update.stopReasons.filter(({ key }) => !known.has(key));
  if (stopReasons.length === 0) return;
  const { contents, progress } = draft.record;
  if (progress.finished && !contents.requires_shipping && stopReasons.some(({ key }) => key === 'refund:all')) {
    return creditEverything(update, 'Refunded in the shop');
  }

  const isStopped = progress.shipments.every((one) => !isLive(one) || one.finished || is(one, 'exception'));
  const reason = `The order was ${inWords.format(stopReasons.map((one) => one.reason))}`;
  if (isStale && progress.finished && stopReasons.every(({ key }) => !key.startsWith('refund:'))) return;
  // An exception that is already raised would not show this reason. So fail the delivery, for whoever resumes the order
  // to see.
  if (isStopped || update.isWaiting) {
    const state = is(progress, 'exception') ? 'in exception' : progress.state;
    return void update.problems.push(`${reason}, while it is ${state} here`);
  }
  const raise = (): Promise<void> => engine.gates.transition(draft, { event: 'exception', data: { reason } });
  if (await update.attempt(reason, raise))
    facts.raised = [...(facts.raised ?? []), ...stopReasons.map(({ key }) => key)];
}
