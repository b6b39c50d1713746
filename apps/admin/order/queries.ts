import type { Hook, Order, OrderEvent } from '#client';
import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useSession } from '../session/session.ts';

export function useOrder(id: string): UseQueryResult<Order> {
  const { client } = useSession();
  return useQuery({ queryKey: ['order', id], queryFn: ({ signal }) => client.orders.get(id, { signal }) });
}

/** The past changes only when the order is erased. */
export function usePastOrder({ id, erased }: Order, version: number | undefined): UseQueryResult<Order> {
  const { client } = useSession();
  return useQuery({
    queryKey: ['past', id, version, erased],
    queryFn: version ? ({ signal }) => client.orders.get(id, { version, signal }) : skipToken,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
}

export function useEvents(id: string): UseQueryResult<OrderEvent[]> {
  const { client } = useSession();
  return useQuery({
    queryKey: ['order', id, 'events'],
    queryFn: ({ signal }) => client.orders.events(id).all({ signal }),
  });
}

export function useHooks(id: string): UseQueryResult<Hook[]> {
  const { client } = useSession();
  return useQuery({
    queryKey: ['order', id, 'hooks'],
    queryFn: ({ signal }) => client.orders.hooks(id).all({ signal }),
    // Poll while a hook is unfinished, because a failed attempt writes no event.
    refetchInterval: ({ state }) =>
      state.data?.some(({ status }) => status === 'pending' || status === 'running') ? 5_000 : false,
  });
}
