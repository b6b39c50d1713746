import type { ImportProgress, ImportReport, ImportSettings } from '#client';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { formatCount, plural } from '../format/words.ts';
import { type GroupDraft, pathsOf } from '../forms/field.ts';
import { FieldMessages, Inputs } from '../forms/inputs.tsx';
import { refusalOf } from '../forms/refusal.ts';
import { refreshAll } from '../session/live.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Table } from '../ui/table.tsx';
import { SETTINGS, settingsOf } from './settings.ts';

/** Checks a file with a dry run, lets the person settle what is unclear, and imports it only as it was checked. */
export function ImportDialog({ file, onClose }: { file: File; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const queries = useQueryClient();
  const [draft, setDraft] = useState<GroupDraft>({});
  const [checked, setChecked] = useState(draft);
  const [progress, setProgress] = useState<ImportProgress>();

  function send(settings: ImportSettings, signal?: AbortSignal): Promise<ImportReport> {
    setProgress(undefined);
    return client.orders.import(file, { ...settings, signal, onProgress: setProgress });
  }
  const check = useQuery({
    queryKey: ['import', file.name, file.lastModified, checked],
    queryFn: ({ signal }) => send({ ...settingsOf(checked), dry_run: true }, signal),
    staleTime: Infinity,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const run = useMutation({ mutationFn: () => send(settingsOf(checked)), onSettled: () => refreshAll(queries) });

  const busy = check.isFetching || run.isPending;
  const report = run.data ?? check.data;
  const { beside, above } = refusalOf(run.error ?? check.error, pathsOf(SETTINGS));

  function checkAgain(): void {
    run.reset();
    if (JSON.stringify(draft) === JSON.stringify(checked)) void check.refetch();
    setChecked(draft);
  }

  return (
    <Dialog
      title={`Import ${file.name}`}
      summary={
        run.data ? 'The import is done.' : run.isPending ? 'Importing…' : 'A check first: nothing is written yet.'
      }
      onClose={onClose}
    >
      <div className="form">
        <div className="form-body">
          {busy && <progress aria-label="Progress" value={progress?.done} max={progress?.total} />}
          {above.length > 0 && (
            <Notice tone="danger">
              <Messages messages={above} />
            </Notice>
          )}
          {report && !busy && <Report report={report} />}
          {!run.data && (
            <details open={beside.size > 0 || checked !== draft || undefined}>
              <summary>How to read the file</summary>
              <FieldMessages value={beside}>
                <Inputs fields={SETTINGS} path="" draft={draft} onChange={setDraft} />
              </FieldMessages>
            </details>
          )}
        </div>
        <div className="form-foot">
          <Button onClick={onClose}>{run.data ? 'Done' : 'Back'}</Button>
          {!run.data &&
            (report && draft === checked ? (
              <Button variant="primary" busy={busy} disabled={report.created === 0} onClick={() => run.mutate()}>
                Import {plural(report.created, 'order')}
              </Button>
            ) : (
              <Button variant="primary" busy={busy} onClick={checkAgain}>
                {busy ? 'Checking…' : 'Check again'}
              </Button>
            ))}
        </div>
      </div>
    </Dialog>
  );
}

function Report({
  report: { dry_run, created, skipped, rejected, problems, notes },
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
      {notes.length > 0 && (
        <Notice tone="info">
          <Messages messages={notes} />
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
              cell: ({ full_messages }) => <Messages messages={full_messages} />,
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
