import type { OrderFilter } from '#client';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'wouter';
import { periodOf } from '../format/time.ts';
import { useSession } from '../session/session.ts';
import { SEARCH_ID } from '../shell/shortcuts.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { SelectFilter, TextFilter } from '../ui/filters.tsx';
import { PeriodFilter } from '../ui/period-filter.tsx';
import { toast } from '../ui/toasts.tsx';
import { flagOf, SharedFilters } from './shared-filters.tsx';
import { findScanned } from './scanned.ts';

const useAddress = () =>
  useFilters(
    'q',
    'state',
    'workflow',
    'shipping_method',
    'shop',
    'warehouse',
    'tag',
    'held',
    'late',
    'balance',
    'from',
    'to',
    'finished',
    'needs_attention',
    'sort',
  );

const SORTS: Record<string, string> = {
  newest: 'Last added first',
  oldest: 'First added first',
  placed: 'Last placed first',
};

/** What the address bar asks for. Its days are the viewer's, from midnight to midnight. */
export function useOrderFilter(): OrderFilter {
  const [{ from, to, finished, needs_attention, held, late, balance, sort, ...text }] = useAddress();
  const placed = periodOf(from, to);
  return {
    ...text,
    placed_from: placed.from,
    placed_to: placed.to,
    balance: balance as OrderFilter['balance'],
    finished: flagOf(finished),
    held: flagOf(held),
    late: flagOf(late),
    needs_attention: needs_attention ? true : undefined,
    sort: (sort ?? (from || to ? 'placed' : undefined)) as OrderFilter['sort'],
  };
}

export function OrderFilters(): ReactNode {
  const { workflows } = useSession();
  const [filters, setFilters] = useAddress();
  const names = [...new Set(workflows.map(({ name }) => name))];
  const states = workflows.filter(({ name }) => name === (filters.workflow ?? name)).flatMap((each) => each.states);
  const usualSort = filters.from || filters.to ? 'placed' : 'newest';
  const typed = (name: keyof typeof filters) => ({
    value: filters[name],
    onChange: (value: string | undefined) => setFilters({ [name]: value }, { replace: true }),
  });

  return (
    <search className="toolbar order-filters">
      <Search {...typed('q')} />
      {names.length > 1 && (
        <SelectFilter
          label="Workflow"
          any="Any workflow"
          choices={names}
          value={filters.workflow}
          onChange={(workflow) => setFilters({ workflow, state: undefined })}
        />
      )}
      <SelectFilter
        label="State"
        any="Any state"
        choices={states}
        value={filters.state}
        onChange={(state) => setFilters({ state })}
      />
      <SelectFilter
        label="Open or finished"
        any="Open or finished"
        choices={['false', 'true']}
        nameOf={(finished) => (finished === 'true' ? 'Finished' : 'Open')}
        {...typed('finished')}
      />
      <SelectFilter label="Balance" any="Any balance" choices={['to_collect', 'to_refund']} {...typed('balance')} />
      <SharedFilters />
      <PeriodFilter
        label="Placed"
        from={filters.from}
        to={filters.to}
        onChange={(ends) => setFilters(ends, { replace: true })}
      />
      <SelectFilter
        label="Sort"
        any={String(SORTS[usualSort])}
        choices={Object.keys(SORTS).filter((sort) => sort !== usualSort)}
        nameOf={(sort) => SORTS[sort] ?? sort}
        value={filters.sort}
        onChange={(sort) => setFilters({ sort })}
      />
      <Button
        icon={TriangleAlert}
        aria-pressed={!!filters.needs_attention}
        onClick={() => setFilters({ needs_attention: filters.needs_attention ? undefined : 'true' })}
      >
        Needs attention
      </Button>
    </search>
  );
}

/** A scanner types a barcode and presses Enter, wherever the focus is. */
function Search(props: { value: string | undefined; onChange: (value: string | undefined) => void }): ReactNode {
  const { client } = useSession();
  const [, navigate] = useLocation();

  useEffect(() => {
    function onKey({ key, ctrlKey, metaKey, target }: KeyboardEvent): void {
      const isBusy = (target as Element).closest('input:not([type=checkbox]), textarea, select, dialog');
      if (!/^[^\s/]$/u.test(key) || ctrlKey || metaKey || isBusy) return;
      const search = document.getElementById(SEARCH_ID) as HTMLInputElement;
      search.focus();
      search.select();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  function open(input: HTMLInputElement): void {
    // So that the next scan replaces this one.
    input.select();
    if (input.value.trim() === '') return;
    findScanned(client, input.value.trim()).then(
      (found) => found && navigate(`/orders/${found.order.id}`),
      (error: Error) => toast('danger', error.message),
    );
  }

  return (
    <TextFilter
      id={SEARCH_ID}
      label="Search orders"
      placeholder="Scan a barcode, or search by number, name, phone, e-mail, address, item or payment"
      className="grow"
      autoFocus={(history.state as { searching?: boolean } | null)?.searching}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && open(currentTarget)}
      {...props}
    />
  );
}
