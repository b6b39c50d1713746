import type { ImportReport } from '#client';
import type { ReactNode } from 'react';
import { formatCount, humanize } from '../format/words.ts';
import { Messages, Notice } from '../ui/notice.tsx';
import { Table } from '../ui/table.tsx';
import { Money } from '../ui/values.tsx';
import { inOurWords } from './wording.ts';

export function Report({
  report: { dry_run, created, skipped, rejected, problems, notes, preview },
}: {
  report: ImportReport;
}): ReactNode {
  return (
    <>
      <div className="figures" role="status">
        <Count name={dry_run ? 'New' : 'Created'} count={created} tone="success" />
        <Count name="Already here" count={skipped} />
        <Count name="Rejected" count={rejected} tone="danger" />
      </div>
      {preview && preview.orders.length > 0 && (
        <Table
          label="The first orders"
          rows={preview.orders}
          keyOf={(_, index) => index}
          columns={[
            { name: 'First orders', cell: ({ reference }) => reference },
            {
              name: 'Total',
              kind: 'number',
              cell: ({ total, currency }) => <Money amount={total} currency={currency} />,
            },
            { name: 'Lines', kind: 'number', cell: ({ lines }) => lines },
            { name: 'State', cell: ({ state }) => humanize(state) },
            { name: 'Customer', kind: 'wide', cell: ({ customer }) => customer },
          ]}
        />
      )}
      {notes.length > 0 && (
        <Notice tone="info">
          <Messages messages={notes.map(inOurWords)} />
        </Notice>
      )}
      {problems.length > 0 && (
        <Table
          label="Rejected orders"
          rows={problems}
          keyOf={(_, index) => index}
          columns={[
            { name: 'Row', kind: 'number', cell: ({ row }) => row },
            { name: 'Order', cell: ({ reference }) => reference },
            {
              name: 'Why it is rejected',
              kind: 'wide',
              cell: ({ full_messages }) => <Messages messages={full_messages.map(inOurWords)} />,
            },
          ]}
        />
      )}
      {rejected > problems.length && <p className="muted">These are the first {formatCount(problems.length)}.</p>}
    </>
  );
}

function Count({ name, count, tone }: { name: string; count: number; tone?: string }): ReactNode {
  return (
    <div className="card" data-tone={count > 0 ? tone : undefined}>
      <span className="muted">{name}</span> <strong>{formatCount(count)}</strong>
    </div>
  );
}
