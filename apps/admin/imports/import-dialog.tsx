import { type ImportPreview, type ImportProgress, type ImportReport, type ImportSettings, ProblemError } from '#client';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { plural } from '../format/words.ts';
import { pathsOf } from '../forms/field.ts';
import { Inputs } from '../forms/inputs.tsx';
import { FieldMessages } from '../forms/mistakes.tsx';
import { refusalOf } from '../forms/refusal.ts';
import { useShops } from '../session/business.ts';
import { refreshAll } from '../session/live.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { ColumnMapping, isUnsettled } from './column-mapping.tsx';
import { EarlierImport } from './earlier-import.tsx';
import { Report } from './import-report.tsx';
import { StatusMapping } from './status-mapping.tsx';
import { asksForStatus, inOurWords } from './wording.ts';
import { storedReading, storeReading } from './stored-readings.ts';
import { AS_IT_COMES, type Reading, SETTINGS, settingsOf, shopField } from './settings.ts';

/** Checks a file with a dry run, lets the person settle what is unclear, and imports it only as it was checked. */
export function ImportDialog({ file, onClose }: { file: File; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const shops = useShops();
  const queries = useQueryClient();
  const [draft, setDraft] = useState(AS_IT_COMES);
  const [checked, setChecked] = useState(draft);
  const [progress, setProgress] = useState<ImportProgress>();
  /** The headings from the first check, and how a file with those headings was read last time. */
  const [known, setKnown] = useState<{ headings: string[]; reading?: Reading }>();
  const [table, setTable] = useState<ImportPreview>();
  /** The reading for which the person has agreed to make an earlier import's orders a second time. */
  const [doubling, setDoubling] = useState<Reading>();
  const [isAway, setIsAway] = useState(false);

  function send(settings: ImportSettings, signal?: AbortSignal): Promise<ImportReport> {
    setProgress(undefined);
    return client.orders.import(file, { ...settings, signal, onProgress: setProgress });
  }
  const check = useQuery({
    queryKey: ['import', file.name, file.lastModified, checked],
    queryFn: ({ signal }) => send({ ...settingsOf(checked), dry_run: true, preview: true }, signal),
    staleTime: Infinity,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const run = useMutation({
    mutationFn: () => send({ ...settingsOf(checked), preview: true }),
    onSuccess: () => known && storeReading(file, known.headings, checked),
    onSettled: () => refreshAll(queries),
  });

  const refused = check.error instanceof ProblemError ? check.error.problem : undefined;
  const preview = check.data?.preview ?? (refused?.preview as ImportPreview | undefined);
  // The columns stay on screen during the next check.
  if (preview && preview !== table) setTable(preview);
  if (preview && !known) {
    const headings = preview.columns.map(({ heading }) => heading);
    const reading = storedReading(file, headings);
    setKnown({ headings, reading });
    if (reading) read(reading);
  }

  const busy = check.isFetching || run.isPending;
  const report = run.data ?? check.data;
  const { beside, above } = refusalOf(run.error ?? check.error, [...pathsOf(SETTINGS), 'map', 'ignore']);
  // If the refusal is about columns, the mapping step asks for them, and the server's message is hidden.
  const asks = preview !== undefined && isUnsettled(preview) && /option (map|ignore)/.test(above[0] ?? '');

  const earlier = run.data ? undefined : check.data?.imported_before;
  const mayImport = report?.created !== 0 && (!earlier || doubling === checked);
  const { prefix } = settingsOf(checked);
  const leave = run.isPending ? () => setIsAway(true) : onClose;

  function read(reading: Reading): void {
    setDraft(reading);
    setChecked(reading);
  }

  function checkAgain(): void {
    run.reset();
    if (JSON.stringify(draft) === JSON.stringify(checked)) void check.refetch();
    setChecked(draft);
  }

  // Closing the dialog does not stop an import, so a notice keeps its progress and its report within reach.
  if (isAway) {
    const outcome = run.error ? 'has stopped' : run.data ? 'is done' : 'is running';
    return (
      <aside className="import-away" aria-label="Import">
        <Notice
          tone={run.error ? 'danger' : run.data ? 'success' : 'info'}
          action={
            <Button small onClick={() => setIsAway(false)}>
              {run.data ? 'Show the report' : 'Show'}
            </Button>
          }
        >
          The import of {file.name} {outcome}.
          {run.isPending && <progress aria-label="Progress" value={progress?.done} max={progress?.total} />}
        </Notice>
      </aside>
    );
  }

  return (
    <Dialog
      title={`Import ${file.name}`}
      summary={
        run.data ? 'The import is done.' : run.isPending ? 'Importing…' : 'A check first: nothing is written yet.'
      }
      onClose={leave}
    >
      <div className="form import">
        <div className="form-body">
          {busy && <progress aria-label="Progress" value={progress?.done} max={progress?.total} />}
          {known?.reading === checked && !run.data && (
            <Notice
              tone="info"
              action={
                <Button small onClick={() => read(AS_IT_COMES)}>
                  Start afresh
                </Button>
              }
            >
              Read like the last file with these headings{prefix && `, with the prefix “${prefix}”`}.
            </Notice>
          )}
          {above.length > 0 && !asks && (
            <Notice tone="danger">
              <Messages messages={above.map(inOurWords)} />
            </Notice>
          )}
          {!run.data && shops.some(({ read_only }) => !read_only) && (
            <Inputs
              fields={[shopField(shops)]}
              path=""
              draft={draft.settings}
              onChange={(settings) => read({ ...draft, settings })}
            />
          )}
          {earlier && !busy && (
            <EarlierImport
              earlier={earlier}
              reading={checked}
              onRead={read}
              isMeant={doubling === checked}
              onMeant={(isMeant) => setDoubling(isMeant ? checked : undefined)}
            />
          )}
          {report && !busy && <Report report={report} />}
          {!run.data && table && table.columns.length > 0 && (
            <ColumnMapping table={table} isAsking={asks} reading={draft} onChange={setDraft} />
          )}
          {!run.data && table && (
            <StatusMapping
              table={table}
              isAsking={report?.problems.some(({ full_messages }) => full_messages.some(asksForStatus)) ?? false}
              reading={draft}
              onChange={setDraft}
            />
          )}
          {!run.data && (
            <details
              open={SETTINGS.some(({ name }) => beside.has(name)) || checked.settings !== draft.settings || undefined}
            >
              <summary>How to read the file</summary>
              <FieldMessages value={beside}>
                <Inputs
                  fields={SETTINGS}
                  path=""
                  draft={draft.settings}
                  onChange={(settings) => setDraft({ ...draft, settings })}
                />
              </FieldMessages>
            </details>
          )}
        </div>
        <div className="form-foot">
          <Button onClick={leave}>{run.data ? 'Done' : 'Back'}</Button>
          {!run.data &&
            (report && draft === checked ? (
              <Button variant="primary" busy={busy} disabled={!mayImport} onClick={() => run.mutate()}>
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
