import type { ShopStatus } from '../order/shop-order.ts';
import { termsOf } from '../order/terms.ts';
import { keyword } from '../values/words.ts';

export const WOO_STATUSES = ['pending', 'on-hold', 'processing', 'completed', 'cancelled', 'refunded'] as const;
export type WooStatus = (typeof WOO_STATUSES)[number];

type Meaning = WooStatus | 'partial' | 'draft';

const each = (words: string[], status: Meaning) => words.map((word) => [word, status] as const);

/** WooCommerce's own statuses, then those that shipping plugins commonly add. A chargeback sets `on-hold` or `failed`. */
const meanings = new Map([
  ...each(['checkoutdraft', 'draft', 'autodraft'], 'draft'),
  ...each(['pending', 'pendingpayment'], 'pending'),
  ...each(['onhold', 'failed'], 'on-hold'),
  ...each(['processing', 'paid'], 'processing'),
  ...each(['completed', 'shipped', 'delivered'], 'completed'),
  ...each(['partialshipped', 'partiallyshipped'], 'partial'),
  ...each(['cancelled', 'canceled', 'trash'], 'cancelled'),
  ...each(['refunded'], 'refunded'),
]);

const wordOf = (status: string): string => keyword(status.replace(/^wc-/i, ''));

/** `own` says what the shop's own statuses mean. */
export function meaningOf(status: string, own: Record<string, WooStatus> = {}): Meaning | undefined {
  const word = wordOf(status);
  return Object.entries(own).find(([name]) => wordOf(name) === word)?.[1] ?? meanings.get(word);
}

/** What an order says beside its status. */
export interface WooFacts {
  paid_at?: string;
  fulfilled_at?: string;
  refund?: number;
  /** The gateway's id, such as `cod`, and its title. */
  method?: string;
  /** The gateway has reserved the money, and takes it when the order is completed. */
  isAuthorized?: boolean;
}

/**
 * Reads a status together with the order's other facts, since the status alone hides much. A cancelled order may have
 * been paid, a refunded one may have been sent, and one that is `processing` may be unpaid.
 */
export function readWooStatus(status: string, facts: WooFacts, own?: Record<string, WooStatus>): ShopStatus {
  const { paid_at, fulfilled_at, refund = 0, method = '', isAuthorized } = facts;
  const meaning = meaningOf(status, own);
  const isInHand = meaning === 'processing' || meaning === 'partial';
  const isWaiting = meaning === 'pending' || meaning === 'on-hold';
  const isReserved = meaning === 'on-hold' && isAuthorized && wordOf(status) !== 'failed';
  const terms = isReserved ? 'authorized' : isWaiting || meaning === undefined ? undefined : termsOf(method);
  const isSent = meaning === 'completed' || (meaning === 'refunded' && fulfilled_at !== undefined);
  const paid =
    paid_at !== undefined ? !isReserved && meaning !== 'pending' : isInHand ? !terms : isSent || meaning === 'refunded';
  return {
    paid,
    cancelled: meaning === 'cancelled',
    fulfilled: isSent ? 'all' : meaning === 'partial' ? 'part' : 'none',
    refunded: meaning === 'refunded' ? 'all' : refund === 0 ? 'none' : 'part',
    refunded_amount: Math.abs(refund),
    terms,
    withdrawn: (paid && isWaiting) || undefined,
    is_draft: meaning === 'draft' || undefined,
    own_status: meaning === undefined ? status.slice(0, 60) : undefined,
  };
}
