import type { Overview } from '#client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRole, useSession } from '../session/session.ts';

export function useOverview(): UseQueryResult<Overview> {
  const { client } = useSession();
  // Polled as well: a hook that starts, or fails an attempt, writes no event.
  return useQuery({
    queryKey: ['list', 'overview'],
    queryFn: ({ signal }) => client.overview({ signal }),
    enabled: useRole('viewer'),
    refetchInterval: 15_000,
  });
}
