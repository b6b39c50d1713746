import { useQuery } from '@tanstack/react-query';
import { AlarmClock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShops, useWarehouses } from '../session/business.ts';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { SelectFilter, TextFilter } from '../ui/filters.tsx';

export const flagOf = (text: string | undefined): boolean | undefined => (text ? text === 'true' : undefined);

/** The filters that the lists of orders and of shipments both have. */
export function SharedFilters(): ReactNode {
  const { client } = useSession();
  const [filters, setFilters] = useFilters('warehouse', 'shop', 'shipping_method', 'tag', 'held', 'late');
  const { data: methods = [] } = useQuery({
    queryKey: ['shipping methods'],
    queryFn: ({ signal }) => client.shipments.shippingMethods().all({ signal }),
    refetchInterval: 60_000,
  });
  const bound = (name: keyof typeof filters) => ({
    value: filters[name],
    onChange: (value: string | undefined) => setFilters({ [name]: value }, { replace: true }),
  });
  // The filter is shown if there are at least `least` choices, or if it is already set.
  const choice = (name: keyof typeof filters, label: string, among: { name: string }[], least: number): ReactNode =>
    (among.length >= least || filters[name]) && (
      <SelectFilter
        label={label}
        any={`Any ${label.toLowerCase()}`}
        choices={among.map((one) => one.name)}
        nameOf={String}
        {...bound(name)}
      />
    );

  return (
    <>
      {choice('warehouse', 'Warehouse', useWarehouses(), 2)}
      {choice('shop', 'Shop', useShops(), 2)}
      {choice('shipping_method', 'Shipping method', methods, 1)}
      <TextFilter label="Tag" className="tag-filter" {...bound('tag')} />
      <SelectFilter
        label="Held or not"
        any="Held or not"
        choices={['true', 'false']}
        nameOf={(held) => (held === 'true' ? 'On hold' : 'Not on hold')}
        {...bound('held')}
      />
      <Button
        icon={AlarmClock}
        aria-pressed={filters.late === 'true'}
        onClick={() => setFilters({ late: filters.late ? undefined : 'true' })}
      >
        Late
      </Button>
    </>
  );
}
