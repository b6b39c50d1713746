import type { SettingChange } from '#client';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Card } from '../ui/page.tsx';
import { Time } from '../ui/values.tsx';
import { changeWords } from './change-words.ts';

const VERBS: Record<SettingChange['action'], string> = { created: 'added', changed: 'changed', deleted: 'deleted' };

interface Props {
  of: 'shops' | 'warehouses' | 'rules';
  /** Without it, the changes to all of them, the deleted ones too. */
  name?: string;
}

/** A card that says who changed what, the newest first. It is for admins. */
export function SettingChanges({ of, name }: Props): ReactNode {
  const { client } = useSession();
  const query = useInfiniteQuery({
    queryKey: ['list', 'changes', of, name],
    queryFn: ({ pageParam: after, signal }) => client[of].changes({ name }).page({ after, limit: 10, signal }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next_cursor }) => next_cursor,
    select: ({ pages }) => pages.flatMap(({ data }) => data),
  });
  return (
    <Card title={name ? 'History' : `History of the ${of}`}>
      <Loaded query={query}>
        {(changes) => (
          <ul className="entries">
            {changes.length === 0 && <li className="muted">Nothing has been changed here.</li>}
            {changes.map((change) => (
              <li key={change.id}>
                <div>
                  <strong>{change.actor.replace(/^(key|staff):/, '')}</strong> {VERBS[change.action]} {change.name}{' '}
                  <span className="muted">
                    <Time at={change.changed_at} />
                  </span>
                </div>
                {change.action === 'changed' && changeWords(change).map((line, at) => <p key={at}>{line}</p>)}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {query.hasNextPage && (
        <div className="card-foot">
          <Button small busy={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
            Show earlier changes
          </Button>
        </div>
      )}
    </Card>
  );
}
