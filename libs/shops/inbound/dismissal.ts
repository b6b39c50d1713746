import { dismissInbound, eraseDismissedBody, type Sql } from '#db';
import type { Call } from '#engine';
import { DEFAULT_ACTOR, dismissDelivery, type Draft, Problem } from '#orders';
import type { Applier } from './attempt.ts';
import { findDelivery } from './delivery.ts';

/** Gives up a failed delivery. The delivery is kept, with who dismissed it and when. */
export async function dismiss({ database, store }: Applier, id: string, call: Call): Promise<void> {
  const { id: delivery_id, status, order_id } = await findDelivery(database.pool, id);
  if (status === 'dismissed') return;
  if (status !== 'failed') {
    throw new Problem('invalid_transition', `The delivery is ${status}, and only a failed one can be dismissed.`);
  }
  const alongside = async (sql: Sql): Promise<void> => {
    if (await dismissInbound(sql, id, order_id, call.actor ?? DEFAULT_ACTOR)) return;
    if ((await findDelivery(sql, id)).status === 'dismissed') return;
    throw new Problem('invalid_transition', 'The delivery has just been tried again. Look at what came of that.');
  };
  if (order_id === null) return alongside(database.pool);
  const decide = (draft: Draft): void => dismissDelivery(draft, delivery_id);
  await store.execute(
    { id: order_id, command: 'dismiss_delivery', decide, alongside },
    { actor: call.actor, requestId: call.requestId },
  );
}

export async function eraseBody({ database }: Applier, id: string): Promise<void> {
  await findDelivery(database.pool, id);
  await eraseDismissedBody(database.pool, id);
  const { has_body, order_id } = await findDelivery(database.pool, id);
  if (!has_body) return;
  const remedy = order_id ? 'has an order. Erase that order instead' : 'is not dismissed. Dismiss it first';
  throw new Problem('invalid_transition', `The delivery ${remedy}.`);
}
