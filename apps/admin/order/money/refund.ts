import type { Order, Units } from '#client';
import type { Change } from './rehearsal.ts';

/** What a person chose to refund. */
export interface RefundChoice {
  /** How much to refund of what the order already owed back. */
  owed?: number;
  credit?: Units[];
  remove?: Units[];
  shipping?: boolean;
  /** A further amount, for no goods in particular. */
  extra?: number;
  /** The part of the goods' and the shipping's worth that is not refunded. */
  fee?: number;
  reason?: string;
  reference?: string;
}

export interface RefundPlan {
  /** The edit that lowers what the customer owes by what was chosen. */
  change: Change;
  /** What goes back to the customer. Goods that were never paid for only lower what is due. */
  amount: number;
  /** The order after the edit, and before the refund. */
  after: Order;
}

export const owedBack = ({ balance }: Pick<Order, 'balance'>): number => Math.max(0, -balance);

/** Refuses a used reference. The server would take the refund for a repeat, and lower the total without it. */
export function checkReference({ refunds }: Order, reference: string | undefined): void {
  if (refunds.some((one) => one.reference === reference))
    throw new Error('A refund with this reference is recorded already.');
}

/**
 * Works out the edit and the refund for a choice. It throws for a choice that the server would accept, but with another
 * result than the person means. `rehearse` makes a dry run.
 */
export async function planRefund(
  order: Order,
  { owed = 0, credit, remove, shipping, extra = 0, fee = 0 }: RefundChoice,
  rehearse: (change: Change) => Promise<Order>,
  money: (amount: number) => string,
): Promise<RefundPlan> {
  if (owed < 0 || extra < 0 || fee < 0) throw new Error('An amount cannot be negative.');
  if (owed > owedBack(order)) throw new Error('That is more than is owed back. Give the rest as a further amount.');

  const goods = { credit, remove, shipping: shipping ? 0 : undefined, without_return: credit && true };
  // An earlier goodwill refund may have left the total below the goods' price. So price the goods without that
  // adjustment.
  const isLowered = order.adjustment < 0 && Boolean(credit ?? remove ?? shipping);
  const priced = await rehearse({ ...goods, adjustment: isLowered ? 0 : undefined });
  const unadjusted = priced.total - priced.adjustment;
  const left = Math.max(0, unadjusted + order.adjustment);
  const worth = order.total - left;
  if (worth < 0) throw new Error('Taking these goods off would raise the total. Refund an amount instead.');
  if (fee > worth) throw new Error(`You cannot keep more than the ${money(worth)} that the chosen goods are worth.`);
  if (extra > left + fee) throw new Error(`At most ${money(left + fee)} is left to refund as a further amount.`);

  const adjustment = left + fee - extra - unadjusted;
  const change = { ...goods, adjustment: adjustment === order.adjustment ? undefined : adjustment };
  const after = await rehearse(change);
  const held = order.amount_paid - order.amount_refunded;
  return { change, after, amount: Math.max(0, Math.min(owed + owedBack(after) - owedBack(order), held)) };
}
