import type { Page, PageOptions } from '#client';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { Button } from './button.tsx';
import { Loaded } from './loaded.tsx';
import { Table, type TableProps } from './table.tsx';

const PAGE_SIZE = 50;

/** The page of a list that the URL's `after` names. While `held`, it stays as it was loaded. */
export function usePage<Found extends Page<unknown>>(
  key: unknown[],
  listing: { page(options: PageOptions): Promise<Found> },
  { held = false, refetchInterval }: { held?: boolean; refetchInterval?: number } = {},
): UseQueryResult<Found> {
  const after = useSearchParams()[0].get('after') ?? undefined;
  return useQuery({
    queryKey: ['list', ...key, after],
    queryFn: ({ signal }) => listing.page({ after, limit: PAGE_SIZE, signal }),
    placeholderData: keepPreviousData,
    enabled: (query) => !held || query.state.data === undefined,
    refetchInterval,
  });
}

interface Props<T> extends Omit<TableProps<T>, 'rows' | 'keyOf'> {
  query: UseQueryResult<Page<T>>;
  empty: ReactNode;
}

export function PagedTable<T extends { id: string } | { name: string }>({
  query,
  empty,
  ...table
}: Props<T>): ReactNode {
  return (
    <Loaded query={query}>
      {({ data, next_cursor }) => (
        <div aria-busy={query.isPlaceholderData}>
          {data.length > 0 ? (
            <Table {...table} rows={data} keyOf={(row) => ('id' in row ? row.id : row.name)} />
          ) : (
            empty
          )}
          <Pager next={query.isPlaceholderData ? null : next_cursor} />
        </div>
      )}
    </Loaded>
  );
}

/** A cursor only leads forward, so earlier cursors are kept in the history entry. A shared link has none. */
function Pager({ next }: { next: string | null }): ReactNode {
  const [params, setParams] = useSearchParams();
  const after = params.get('after');
  const trail = (history.state as { trail?: (string | null)[] } | null)?.trail ?? [];

  function turnTo(cursor: string | null | undefined, trail: (string | null)[]): void {
    const turned = new URLSearchParams(params);
    if (cursor) turned.set('after', cursor);
    else turned.delete('after');
    setParams(turned, { state: { trail } });
    scrollTo(0, 0);
  }

  if (!after && !next) return null;
  return (
    <nav className="card-foot" aria-label="Paging">
      <Button small icon={ChevronLeft} disabled={!after} onClick={() => turnTo(trail.at(-1), trail.slice(0, -1))}>
        {after && trail.length === 0 ? 'First page' : 'Previous'}
      </Button>
      <Button small disabled={!next} onClick={() => turnTo(next, [...trail, after])}>
        Next <ChevronRight />
      </Button>
    </nav>
  );
}
