import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useSession } from '../session/session.ts';
import type { Offers } from './rule-form.ts';

export function useOffers(): UseQueryResult<Offers> {
  const { client, decimals } = useSession();
  return useQuery({
    queryKey: ['rule offers'],
    async queryFn({ signal }) {
      const [fields, shops, warehouses, carriers] = await Promise.all([
        client.rules.fields().all({ signal }),
        client.shops.list().all({ signal }),
        client.warehouses.list().all({ signal }),
        client.carriers().all({ signal }),
      ]);
      return { fields, shops, warehouses, carriers, decimals };
    },
  });
}
