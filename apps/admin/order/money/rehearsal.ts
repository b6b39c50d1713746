import type { Client, Order, OrderEdit } from '#client';
import { queryOptions, type UndefinedInitialDataOptions } from '@tanstack/react-query';

export type Change = Omit<OrderEdit, 'reason' | 'expected_version'>;

export const isEmpty = (change: Change): boolean => Object.values(change).every((value) => value === undefined);

/** A dry run of an edit. Only the server knows each unit's share of discount and tax, and so the new total. */
export function rehearsal(
  client: Client,
  order: Order,
  change: Change,
  reason = 'Not given yet',
): UndefinedInitialDataOptions<Order> {
  const edit = { ...change, reason, expected_version: order.version };
  return queryOptions<Order>({
    queryKey: ['rehearsal', order.id, order.version, change],
    queryFn: ({ signal }) => (isEmpty(change) ? order : client.orders.edit(order.id, edit, { dryRun: true, signal })),
    staleTime: Infinity,
    retry: false,
  });
}
