import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { forPeople } from '../format/words.ts';
import { Button } from './button.tsx';

/** Shows a query's data, or that it is loading, or why it failed. Data that is already there outlives a failure. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <Failure error={query.error} retry={() => void query.refetch()} />;
  return (
    <div className="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

export function Failure({ error, retry }: { error: Error; retry: () => void }): ReactNode {
  return (
    <div className="empty" role="alert" data-tone="danger">
      <CircleAlert />
      <strong>This could not be loaded</strong>
      <p>{forPeople(error.message)}</p>
      <Button onClick={retry}>Try again</Button>
    </div>
  );
}

export function Empty(props: { icon: LucideIcon; title: string; action?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <props.icon />
      <strong>{props.title}</strong>
      {props.children && <p>{props.children}</p>}
      {props.action}
    </div>
  );
}
