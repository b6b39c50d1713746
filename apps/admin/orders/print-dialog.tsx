import { type BatchKind, type Client, ValidationFailedError } from '#client';
import { useMutation } from '@tanstack/react-query';
import { Check, Download, Printer } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { forPeople, formatCount, plural } from '../format/words.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { printFile } from '../ui/print-file.ts';
import { saveFile } from '../ui/save-file.ts';

/** The server's limit for one PDF. */
const MOST = 1000;

const KINDS: Record<BatchKind, { label: string; hint: string }> = {
  pick_list: { label: 'Pick lists', hint: 'One for each shipment, with the barcode to scan.' },
  wave: { label: 'Wave list', hint: 'All their goods by SKU, and which order takes how many.' },
  packing_slip: { label: 'Packing slips', hint: 'To go in the parcels, without prices.' },
  shipping_label: { label: 'Labels', hint: 'For what is assembled.' },
  commercial_invoice: { label: 'Customs invoices', hint: 'For parcels that cross customs.' },
};

/** An order or, with `number`, one of its shipments. */
export interface Printable {
  order_id: string;
  number?: number;
  name: string;
  /** Why its goods are not to be picked. */
  whyNot?: string;
  isPacked: boolean;
}

interface Props<T> {
  noun: 'order' | 'shipment';
  /** The ticked ones, or all that match the list's filter. */
  wanted: T[] | AsyncIterable<T>;
  describe: (one: T) => Printable;
  onClose: () => void;
}

interface Job {
  kind: BatchKind;
  toPrinter: boolean;
  /** Those that lack the document. */
  without: Printable[];
}

/** It stays open, since a morning needs several kinds for the same orders. */
export function PrintDialog<T>({ noun, wanted, describe, onClose }: Props<T>): ReactNode {
  const { client } = useSession();
  // The list is read once, so that each kind of document has the same orders in the same sequence.
  const [all, setAll] = useState(Array.isArray(wanted) ? wanted.map(describe) : undefined);
  const [printed, setPrinted] = useState<Partial<Record<BatchKind, string>>>({});
  const {
    mutate,
    isPending,
    variables,
    error,
    data: leftOut = [],
  } = useMutation({
    async mutationFn({ kind, toPrinter, without }: Job) {
      const listed = all ?? (await gather(wanted, noun)).map(describe);
      setAll(listed);
      const rest = listed.filter((one) => !without.includes(one));
      const unpicked = notToPick(kind, rest);
      const due = rest.filter((one) => !unpicked.includes(one));
      // A wave's request includes the orders that are not to be picked, so that its sheet can name them.
      const file = await client.orders.print(kind, requestFor(kind === 'wave' ? rest : due));
      const prints = toPrinter && file.type === 'application/pdf';
      if (prints) printFile(file);
      else saveFile(file);
      setPrinted((before) => ({
        ...before,
        [kind]: `${prints ? 'Ready to print' : 'Downloaded'}, for ${plural(due.length, noun)}.`,
      }));
      return unpicked;
    },
  });

  const lacking = lackingIn(error);
  const without = (all ?? []).filter(
    (one) =>
      variables?.without.includes(one) ||
      lacking.some(({ id, number }) => id === one.order_id && (one.number ?? number) === number),
  );
  const rest = (all ?? []).filter((one) => !without.includes(one));
  const others = rest.length - (variables ? notToPick(variables.kind, rest).length : 0);
  const title = all ? `Print: ${plural(all.length, noun)}` : 'Print: all that match';
  const summary = Array.isArray(wanted) ? 'Each kind is one PDF.' : `The ${noun}s of all pages. Each kind is one PDF.`;
  const button = (kind: BatchKind, toPrinter: boolean): ComponentProps<typeof Button> => {
    const isAsked = variables?.kind === kind && variables.toPrinter === toPrinter;
    return {
      busy: isPending && isAsked,
      disabled: isPending && !isAsked,
      onClick: () => mutate({ kind, toPrinter, without: [] }),
    };
  };
  return (
    <Dialog title={title} summary={summary} onClose={onClose}>
      <div className="form">
        <div className="form-body">
          <ul className="print-kinds">
            {(Object.keys(KINDS) as BatchKind[]).map((kind) => (
              <li key={kind}>
                <Button icon={printed[kind] ? Check : Download} {...button(kind, false)}>
                  {KINDS[kind].label}
                </Button>
                <Button
                  icon={Printer}
                  aria-label={`Print ${KINDS[kind].label.toLowerCase()}`}
                  disabled
                  {...(navigator.pdfViewerEnabled && button(kind, true))}
                >
                  Print
                </Button>
                <span className="muted" aria-live="polite">
                  {printed[kind] ?? KINDS[kind].hint}
                </span>
              </li>
            ))}
          </ul>
          {leftOut.length > 0 && (
            <Notice tone="warning">
              Left out: {leftOut.map(({ name, whyNot = 'packed already' }) => `${name} (${whyNot})`).join(', ')}
            </Notice>
          )}
          {error && (
            <Notice tone="danger">
              {lacking.length > 0 ? 'Nothing was printed, because of these:' : forPeople(error.message)}
              <ul className="messages">
                {lacking.map(({ id, number, message }) => (
                  <li key={`${id}/${number} ${message}`}>
                    <Link href={`/orders/${id}`}>{message}</Link>
                  </li>
                ))}
              </ul>
            </Notice>
          )}
        </div>
        <div className="form-foot">
          <Button onClick={onClose}>Done</Button>
          {variables && lacking.length > 0 && others > 0 && (
            <Button variant="primary" onClick={() => mutate({ ...variables, without })}>
              Print the other {formatCount(others)}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** The entries to leave out of a pick list or a wave. If that would be all, it is a reprint, and none is left out. */
function notToPick(kind: BatchKind, wanted: Printable[]): Printable[] {
  const isFresh = kind === 'wave' && wanted.some(({ whyNot, isPacked }) => !whyNot && !isPacked);
  const isPicking = kind === 'wave' || kind === 'pick_list';
  const unpicked = wanted.filter(
    ({ whyNot, isPacked }) => (isPicking && whyNot !== undefined) || (isFresh && isPacked),
  );
  return unpicked.length < wanted.length ? unpicked : [];
}

function requestFor(wanted: Printable[]): Parameters<Client['orders']['print']>[1] {
  const shipments = wanted.flatMap(({ order_id, number }) => (number ? { order_id, number } : []));
  return shipments.length > 0 ? shipments : wanted.map(({ order_id }) => order_id);
}

async function gather<T>(matching: T[] | AsyncIterable<T>, noun: string): Promise<T[]> {
  const all: T[] = [];
  for await (const one of matching) {
    if (all.push(one) > MOST)
      throw new Error(`Over ${formatCount(MOST)} ${noun}s match. Narrow the filters, such as by state.`);
  }
  if (all.length === 0) throw new Error(`No ${noun} matches.`);
  return all;
}

function lackingIn(error: Error | null): { id: string; number?: number; message: string }[] {
  if (!(error instanceof ValidationFailedError)) return [];
  return (error.problem.details?.base ?? []).map(({ order_id, shipment }, index) => ({
    id: order_id as string,
    number: shipment as number | undefined,
    message: error.problem.errors?.base?.[index] ?? '',
  }));
}
