import type { Overview } from '#client';
import type { ReactNode } from 'react';
import { formatDuration } from '../format/time.ts';
import { plural } from '../format/words.ts';
import { Card } from '../ui/page.tsx';
import { Table } from '../ui/table.tsx';
import { Badge, RelativeTime } from '../ui/values.tsx';

export function Projections({ overview: { projections = [] } }: { overview: Overview }): ReactNode {
  if (projections.length === 0) return null;
  return (
    <Card title="Projections">
      <Table
        label="Each projection’s progress"
        rows={projections}
        keyOf={({ name }) => name}
        columns={[
          { name: 'Name', kind: 'wide', cell: ({ name }) => <strong>{name}</strong> },
          {
            name: 'Progress',
            kind: 'wide',
            cell: ({ failure, lag_events, lag_seconds }) => (
              <>
                {failure && (
                  <Badge tone="danger">
                    Stopped <RelativeTime at={failure.since} />
                  </Badge>
                )}{' '}
                {lag_events > 0
                  ? `${plural(lag_events, 'event')} and ${formatDuration(lag_seconds)} behind`
                  : !failure && 'Up to date'}
              </>
            ),
          },
        ]}
      />
    </Card>
  );
}
