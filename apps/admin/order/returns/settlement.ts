import type { Client, Order, OrderReturn, Units } from '#client';
import { queryOptions, type UndefinedInitialDataOptions } from '@tanstack/react-query';
import { without } from '../goods.ts';
import { owedBack } from '../money/refund.ts';

/** What settling a return for some of its units would come to, with no fee. */
interface Offer {
  lines: Units[];
  /** What comes off the total. */
  credit: number;
  /** What goes back to the customer. Goods that were never paid for only lower what is due. */
  refund: number;
  /** After the credit, and before the refund. */
  balance: number;
}

/** A dry run. Without `lines`, the server chooses the units that are due. */
export function offerFor(
  client: Client,
  order: Order,
  number: number,
  lines?: Units[],
): UndefinedInitialDataOptions<Offer> {
  const settlement = { lines, expected_version: order.version };
  const returnIn = ({ returns }: Order): OrderReturn => returns[number - 1] as OrderReturn;
  return queryOptions<Offer>({
    queryKey: ['settlement', order.id, order.version, number, lines],
    async queryFn({ signal }) {
      const after = await client.orders.settleReturn(order.id, number, settlement, { dryRun: true, signal });
      const { credited = [], amount_credited: credit = 0 } = returnIn(after);
      const refund = Math.min(credit, owedBack(after));
      return { lines: without(credited, returnIn(order).credited), credit, refund, balance: after.balance };
    },
    staleTime: Infinity,
    retry: false,
  });
}

/** What a person typed: how much to refund or, where nothing was paid, the fee itself. */
export interface SettlementChoice {
  lines?: Units[];
  amount?: number;
  fee?: number;
  reference?: string;
  reason?: string;
}

interface Sums {
  refund: number;
  fee: number;
  /** Why the choice does not fit the offer. */
  objection?: string;
}

/** What is not refunded of the offer is kept as a fee. */
export function sumsOf({ amount, fee = 0 }: SettlementChoice, offer: Offer, money: (amount: number) => string): Sums {
  const refund = amount ?? offer.refund;
  const objection = [
    (refund < 0 || fee < 0) && 'An amount cannot be negative.',
    refund > offer.refund && `At most ${money(offer.refund)} is to refund for these goods.`,
    fee > offer.credit && `You cannot keep more than the ${money(offer.credit)} that these goods are worth.`,
  ].find((sentence) => sentence !== false);
  return { refund, fee: fee + offer.refund - refund, objection };
}
