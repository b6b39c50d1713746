import type { CarrierInfo, Shop, Warehouse } from '#client';
import { type InvalidateQueryFilters, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useSession } from '../session/session.ts';

export interface Business {
  shops: Shop[];
  warehouses: Warehouse[];
  carriers: CarrierInfo[];
}

/** Matches the settings' queries. They are not under `list`, or every event would fetch the shops' logos again. */
export const BUSINESS: InvalidateQueryFilters = {
  predicate: ({ queryKey: [kind] }) => kind === 'business' || kind === 'shops' || kind === 'warehouses',
};

export function useBusiness(): UseQueryResult<Business> {
  const { client } = useSession();
  return useQuery({
    queryKey: ['business'],
    async queryFn() {
      const lists = [client.shops.list().all(), client.warehouses.list().all(), client.carriers().all()] as const;
      const [shops, warehouses, carriers] = await Promise.all(lists);
      return { shops, warehouses, carriers };
    },
  });
}

export const canShip = ({ enabled, external, address }: Warehouse): boolean => enabled && !external && !!address.line1;
