import { hash } from 'node:crypto';
import type { ShopOrder, ShopStatus } from './shop-order.ts';

/**
 * The reason for each cause that holds a shop's order. Null means that the source shows that the cause does not apply.
 * A cause is absent if the source does not show it.
 */
export type ShopHolds = Partial<
  Record<'destination' | 'service' | 'in_progress' | 'archived' | 'receipt', string | null>
>;

/** The log keeps only a digest of each reason, because a reason can hold personal data such as a pickup point. */
export const digestOf = (reason: string | null): string | null =>
  reason && hash('sha256', reason, 'base64url').slice(0, 12);

export const digestsOf = (holds: ShopHolds): ShopHolds =>
  Object.fromEntries(Object.entries(holds).flatMap(([cause, reason]) => (reason ? [[cause, digestOf(reason)]] : [])));

/** `isExternal` says whether a line ships from an external warehouse, where nothing is picked anyway. */
export function holdsOf(order: ShopOrder, isExternal: (line: number) => boolean = () => false): ShopHolds {
  const { contents, items = [], status, destination_hold } = order;
  if (!status) return {};
  const isOver = status.cancelled || status.fulfilled === 'all' || status.refunded === 'all';
  const waiting = contents.lines.flatMap(({ quantity, requires_shipping }, line) =>
    isOver || requires_shipping === false || (items[line]?.sent ?? 0) >= quantity ? [] : line,
  );
  const ours = waiting.filter((line) => !isExternal(line));
  const services = ours.filter((line) => items[line]?.service);
  const names = services.slice(0, 5).map((line) => contents.lines[line]?.name.slice(0, 60).toWellFormed());
  const isWaiting = waiting.length > 0;
  const holds = {
    destination: isWaiting && (destination_hold ?? (order.fields && false)),
    service:
      services.length > 0
        ? `A fulfilment service ships ${names.join(', ')}. Move those goods to an external warehouse, or release this hold to ship them here`
        : ours.length > 0 && items.every(({ service }) => service === undefined) && undefined,
    in_progress: ours.length > 0 && status.in_progress && IN_PROGRESS,
    archived:
      isWaiting &&
      status.archived &&
      'The shop has archived the order, so it expects nothing to be sent. Release this hold to ship it',
    receipt:
      isWaiting &&
      isDueFirst(status) &&
      'Its payment is due on receipt of the invoice, and has not come. Release this hold to ship it unpaid',
  };
  // False says that the cause does not apply, and undefined that the source does not show it.
  return Object.fromEntries(
    Object.entries(holds).flatMap(([cause, reason]) => (reason === undefined ? [] : [[cause, reason || null]])),
  );
}

const IN_PROGRESS =
  'Shopify has the order as in progress, so someone else may be shipping it. Release this hold to ship it here';

const isDueFirst = ({ due_on_receipt, paid, terms }: ShopStatus): boolean =>
  Boolean(due_on_receipt) && !paid && terms === 'invoice';
