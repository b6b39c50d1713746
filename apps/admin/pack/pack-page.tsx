import { CircleAlert, CircleCheck, ScanBarcode } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { hasOwnLabel } from '../order/keep-back.ts';
import { Notices } from '../order/notices.tsx';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Messages } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Bench, type BenchState } from './bench.ts';
import { isComplete } from './counting.ts';
import { Handover } from './handover.tsx';
import { JobCard } from './job-card.tsx';
import { type Printout, PRINTOUTS, storedPrintouts, storePrintouts } from './stored.ts';

export function PackPage(): ReactNode {
  const session = useSession();
  const [state, show] = useState<BenchState>({ weight: '' });
  const [bench] = useState(() => new Bench(session, show));
  const [{ code }, setFilters] = useFilters('code');
  const { job } = state;

  // An order's page leads here with a barcode, which a reload must not scan again.
  const follow = useEffectEvent((linked: string) => {
    setFilters({ code: undefined }, { replace: true });
    bench.scan(linked);
  });
  useEffect(() => void (code && follow(code)), [code]);

  return (
    <Page title="Pack" actions={<Printouts />}>
      <div className="pack">
        <div className="stack">
          <div className="scanner">
            <ScanInput onScan={(scanned) => bench.scan(scanned)} />
            <Verdict {...state} />
          </div>
          {job && <JobCard key={`${job.order.id}/${job.shipment.number}`} {...state} job={job} bench={bench} />}
        </div>
        <Handover />
      </div>
      <Notices />
    </Page>
  );
}

/** A scanner types and presses Enter, wherever the focus is. */
function ScanInput({ onScan }: { onScan: (code: string) => void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKey({ key, ctrlKey, metaKey, target }: KeyboardEvent): void {
      const isBusy = (target as Element).closest('input:not([type=checkbox]), textarea, select, dialog');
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

function promptFor({ job, busy, isShort, isReprinted }: BenchState): string {
  if (busy) return 'One moment…';
  if (!job) return 'Scan a pick list.';
  if (job.keptBack.length > 0) return 'Keep it back, and scan the next.';
  if (job.needsNewLabel && hasOwnLabel(job.shipment)) return 'Put a new label on the box, and confirm it.';
  if (isReprinted) return 'Put the new label over the old one, and scan it.';
  if (job.needsNewLabel) return 'Its label was replaced. Scan its pick list again to print the new one.';
  if (job.stage !== 'count') return 'Scan its pick list again to print, or scan the next.';
  if (isShort) return 'Some items are missing.';
  return isComplete(job.items)
    ? 'All is there. Enter its weight, such as 850 g, or scan the pick list again.'
    : 'Scan or tap each item.';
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
    </div>
  );
}
