import type { Warehouse } from '#client';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, Printer, ScanBarcode } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { hasOwnLabel } from '../order/keep-back.ts';
import { Notices } from '../order/notices.tsx';
import { keepDraft, keptDraft } from '../session/kept-drafts.ts';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { SelectFilter } from '../ui/filters.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { saveFile } from '../ui/save-file.ts';
import { Bench } from './bench.ts';
import { type BenchState, type Progress, progressOf } from './bench-state.ts';
import { AlsoOpen } from './colleagues.tsx';
import { isComplete } from './counting.ts';
import { Handover } from './handover.tsx';
import { JobCard } from './job-card.tsx';
import { keyOf, unweighed } from './job.ts';
import { NextUp } from './next-up.tsx';
import {
  asksToPrint,
  type Printout,
  PRINTOUTS,
  storedPrintouts,
  storedWarehouse,
  storeAsksToPrint,
  storePrintouts,
  storeWarehouse,
} from './stored.ts';

export function PackPage(): ReactNode {
  const { client } = useSession();
  const [chosen, setChosen] = useState(storedWarehouse);
  const warehouses = useQuery({
    queryKey: ['warehouses', 'for packing'],
    queryFn: async () => (await client.warehouses.list().all()).filter(({ external }) => !external),
    refetchInterval: 60_000,
  });
  const all = warehouses.data ?? [];
  const warehouse = all.length === 1 ? all[0] : all.find(({ name }) => name === chosen);

  function choose(name: string | undefined): void {
    storeWarehouse(name);
    setChosen(name);
  }

  const actions = (
    <>
      {all.length > 1 && (
        <SelectFilter
          label="Warehouse"
          any="Choose a warehouse"
          value={warehouse?.name}
          choices={all.map(({ name }) => name)}
          nameOf={String}
          onChange={choose}
        />
      )}
      {!!warehouse?.boxes.length && (
        <ActionButton action={() => client.shipments.boxCodes(warehouse.name).then(saveFile)}>Box codes</ActionButton>
      )}
      <Printouts />
    </>
  );
  return (
    <Page title="Pack" actions={actions}>
      {warehouse ? (
        <Workplace key={warehouse.name} warehouse={warehouse} />
      ) : (
        <Loaded query={warehouses}>
          {() => (
            <Notice tone="info">Choose the warehouse that this bench is in. This browser keeps the choice.</Notice>
          )}
        </Loaded>
      )}
      <Notices />
    </Page>
  );
}

function Workplace({ warehouse }: { warehouse: Warehouse }): ReactNode {
  const { client, workflows, caller } = useSession();
  const queries = useQueryClient();
  const station = useMemo(() => ({ client, workflows, warehouse }), [client, workflows, warehouse]);
  const draft = `bench:${warehouse.name}`;
  const [state, setState] = useState<BenchState>({ weight: '', earlier: [] });
  const [bench] = useState(() => {
    function show(next: BenchState): void {
      if (!next.busy) keepDraft(caller.actor, draft, progressOf(next));
      setState(next);
    }
    return new Bench(station, show, () => void queries.invalidateQueries({ queryKey: ['list', 'packed'] }));
  });
  const [{ code }, setFilters] = useFilters('code');
  const { job, choices, earlier, unprinted } = state;

  useEffect(() => bench.update(station), [bench, station]);
  useEffect(() => {
    const progress = keptDraft<Progress>(caller.actor, draft);
    if (progress) bench.resume(progress);
  }, [bench, caller.actor, draft]);
  // An order's page leads here with a barcode, which a reload must not open again.
  const follow = useEffectEvent((linked: string) => {
    setFilters({ code: undefined }, { replace: true });
    bench.take(linked);
  });
  useEffect(() => void (code && follow(code)), [code]);

  return (
    <div className="pack">
      <div className="stack">
        <div className="scanner">
          <ScanInput onScan={(scanned) => bench.scan(scanned)} />
          <Verdict {...state} />
        </div>
        {choices && (
          <ul className="card packed" aria-label="Which one?">
            {choices.map(({ code: its, name, detail }) => (
              <li key={its}>
                <Button onClick={() => bench.take(its)}>{name}</Button> <span dir="auto">{detail}</span>
              </li>
            ))}
          </ul>
        )}
        {unprinted?.map((file, index) => (
          <Button key={index} variant="primary" icon={Printer} onClick={() => bench.printWaiting(file)}>
            Print {file.name}
          </Button>
        ))}
        <AlsoOpen job={job} />
        {job && <JobCard key={keyOf(job)} {...state} job={job} bench={bench} warehouse={warehouse} />}
        {earlier.length > 0 && (
          <section className="notice" data-tone="danger" aria-label="Refused earlier">
            <div>
              <strong>Refused earlier: </strong>
              <Messages messages={earlier} />
            </div>
            <Button small onClick={() => bench.dismiss()}>
              Dismiss
            </Button>
          </section>
        )}
        {!job && <NextUp station={station} onTake={(its) => bench.take(its)} />}
      </div>
      <Handover station={station} />
    </div>
  );
}

/** A scanner types and presses Enter, wherever the focus is. */
function ScanInput({ onScan }: { onScan: (code: string) => void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKey({ key, ctrlKey, metaKey, target }: KeyboardEvent): void {
      const isBusy = (target as Element).closest('input:not([type=checkbox]), textarea, dialog');
      if (/^\S$/u.test(key) && !ctrlKey && !metaKey && !isBusy) input.current?.focus({ preventScroll: true });
    }
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, []);

  return (
    <label className="scan">
      <ScanBarcode />
      <input
        ref={input}
        aria-label="Barcode"
        placeholder="Scan, or type and press Enter"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="go"
        // On a phone it would raise the keyboard over the goods.
        autoFocus={matchMedia('(pointer: fine)').matches}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Enter') return;
          const code = currentTarget.value.trim();
          currentTarget.value = '';
          if (code) onScan(code);
        }}
      />
    </label>
  );
}

function Verdict({ verdict, ...state }: BenchState): ReactNode {
  const isRefusal = verdict?.tone === 'danger';
  const Icon = isRefusal ? CircleAlert : verdict ? CircleCheck : ScanBarcode;
  return (
    <div
      key={String(isRefusal)}
      className="scan-verdict"
      data-tone={verdict?.tone ?? 'neutral'}
      role={isRefusal ? 'alert' : 'status'}
    >
      <Icon />
      <div>
        {verdict && (
          <div className="said">
            <Messages messages={verdict.messages} />
          </div>
        )}
        {!isRefusal && <div className={verdict ? undefined : 'said'}>{promptFor(state)}</div>}
      </div>
    </div>
  );
}

function promptFor({ job, weight, busy, isShort, isReprinted }: BenchState): string {
  if (busy) return 'One moment…';
  if (!job) return 'Scan a pick list.';
  if (job.keptBack.length > 0) return 'Keep it back, and scan the next.';
  if (job.needsNewLabel && hasOwnLabel(job.shipment)) return 'Put a new label on the box, and confirm it.';
  if (isReprinted) return 'Put the new label over the old one, and scan it.';
  if (job.needsNewLabel) return 'Its label was replaced. Scan its pick list again to print the new one.';
  if (job.stage !== 'count') return 'Scan its pick list again to print, or scan the next.';
  if (isShort) return 'Some items are missing.';
  if (!isComplete(job.items)) return 'Scan or tap each item.';
  if (weight) return `All is there. Scan the pick list again to finish with ${weight}, or enter another weight.`;
  return `All is there. Enter its weight, such as 850 g${unweighed(job).length > 0 ? '' : ', or scan the pick list again'}.`;
}

function Printouts(): ReactNode {
  const [ticked, setTicked] = useState(storedPrintouts);
  function toggle(name: Printout): void {
    const next = ticked.includes(name) ? ticked.filter((other) => other !== name) : [...ticked, name];
    storePrintouts(next);
    setTicked(next);
  }
  return (
    <div className="row printouts" role="group" aria-label="Print for each shipment">
      <span className="muted">Print:</span>
      {(Object.keys(PRINTOUTS) as Printout[]).map((name) => (
        <label key={name}>
          <input type="checkbox" checked={ticked.includes(name)} onChange={() => toggle(name)} /> {PRINTOUTS[name]}
        </label>
      ))}
      {navigator.pdfViewerEnabled && (
        <label>
          <input
            type="checkbox"
            defaultChecked={asksToPrint()}
            onChange={({ target }) => storeAsksToPrint(target.checked)}
          />{' '}
          Open the print dialog
        </label>
      )}
    </div>
  );
}
