import { keyword, quote } from '#shops';
import type { Cell } from '../files/table.ts';
import type { Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';
import type { Check } from './unclear-column.ts';

const GONE =
  /^(partial(ly)?)?(shipped|dispatched|fulfilled|delivered|cancell?ed|refunded|voided)$|^(versendet|versandt|storniert|expédiée?|annulée?|enviado|cancelado)$/;
const PAID = /^(paid|completed?|processing|bezahlt|payée?|pagado)$/;
/** What a date, an amount or a yes under such a heading tells. */
const EVENTS: [RegExp, Field][] = [
  [/\b(cancell?ed|cancell?ation|cancel date)\b/, 'cancelled_at'],
  [/\b(refunds?|refunded)\b/, 'refunded'],
  [/\b(shipped|dispatched|fulfilled|delivered|posted)\b/, 'fulfilled_at'],
  [/\b(paid|payment date)\b/, 'paid_at'],
];
const OTHER_DATES =
  /\b(by|due|estimated|expected|required|promised?|updated|modified|created|order|sale|invoice|purchase|birth|export(ed)?)\b/;
const DATE = /^(\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.]\d{2,4})/;

/** Whether the column says that an order which would arrive open is further on. */
export function mayBeState(
  { format, columns, mapped }: Header,
  column: number,
  words: string,
): Check['look'] | undefined {
  const hasState = columns.has('state');
  if (mapped.has('state') && !hasState) return undefined;
  const event = EVENTS.find(([heading]) => heading.test(words))?.[1];
  const lacksState = format === 'plain' && !hasState;
  const isStatus = lacksState && /\b(status|statut|estado)\b/.test(words);
  const mayBeShipDate = format === 'plain' && (lacksState || /\bship\b/.test(words)) && !OTHER_DATES.test(words);

  /** The fields that the cell may be, and the states in which that would matter. */
  function hint(cell: Cell): { fields: Field[]; states: string[] } | undefined {
    const text = String(cell).trim();
    const word = text.length > 30 ? '' : keyword(text);
    if (GONE.test(word))
      return {
        fields: hasState ? ['fulfillment_status'] : ['state', 'fulfillment_status'],
        states: ['placed', 'paid'],
      };
    if (isStatus && word !== '') return { fields: ['state'], states: ['placed', 'paid'] };
    if (!hasState && PAID.test(word)) return { fields: ['state'], states: ['placed'] };
    if (event && !columns.has(event) && /^(yes|true|y|x)$|^\D{0,10}[\d.,]*[1-9]/i.test(text)) {
      if (event !== 'paid_at') return { fields: [event], states: ['placed', 'paid'] };
      return hasState ? undefined : { fields: [event], states: ['placed'] };
    }
    return mayBeShipDate && DATE.test(text)
      ? { fields: ['fulfilled_at', 'cancelled_at'], states: ['paid'] }
      : undefined;
  }

  return ({ rows, order }) => {
    for (const { cells, number } of rows) {
      const cell = cells[column];
      const found = cell === undefined || cell === '' ? undefined : hint(cell);
      const state = found && order().history.state.toLowerCase();
      if (!found || !found.states.includes(state ?? '')) continue;
      const question = `has ${quote(String(cell))} in row ${number}, but is not read, so that order would arrive as ${state}`;
      return { question, fields: found.fields };
    }
    return undefined;
  };
}
