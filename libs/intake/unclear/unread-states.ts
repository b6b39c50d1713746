import { keyword, quote } from '#shops';
import { isYes } from '../files/cell-text.ts';
import type { Cell } from '../files/table.ts';
import { goodsIn, goodsNamed } from '../statuses/goods.ts';
import { stageOf } from '../statuses/read-status.ts';
import type { Stage } from '../statuses/stage.ts';
import type { Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';

import type { Check } from './unclear-column.ts';

const PAID = /^(paid|completed?|processing|bezahlt|payée?|pagado)$/;
const REFUNDED = /^(partial(ly)?|fully)?refunded$/;
/** The field that a date, an amount or a yes under such a heading may be. */
const EVENTS: [RegExp, Field][] = [
  [/\b(cancell?ed|cancell?ation|cancel date)\b/, 'cancelled_at'],
  [/\b(refunds?|refunded)\b/, 'refunded'],
  [/\b(shipped|dispatched|fulfilled|delivered|posted)\b/, 'fulfilled_at'],
  [/\b(paid|payment date)\b/, 'paid_at'],
];
/** As in `Order Total (- Refund)`. */
const LESS_REFUNDS = /(\(-|\b(after|less|net of|minus|without)) ?refund/i;
const SHIPPING_STATUS =
  /\b(ship(ping|ment)?|deliver(y|ed)|fulfill?ment|dispatch) (status|stage)\b|^(is )?(shipped|dispatched|fulfilled|delivered|fulfill?ment)$|(versand|liefer)status/;
const OTHER_DATES =
  /\b(by|due|estimated|expected|required|promised?|updated|modified|creat(ed|ion)|order|sale|invoice|purchase|birth|export(ed)?|paid|payment)\b/;
const DATE =
  /^'?(\d{4}[-/.年]\d\d?[-/.月]\d|\d\d?[-/.]\d\d?[-/.]\d{2,4}(?![-/.\d])|(\p{L}+,? )?(\d\d?\S{0,2}[ -]\p{L}{3,9}\.?|\p{L}{3,9}\.?[ -]\d\d?\S{0,2}),?[ -](\d\d){1,2}(?!\d|\s\p{L}{3}))/u;
const OPEN: Stage[] = ['placed', 'paid', 'working'];

export function looksLikeDate(cell: Cell): boolean {
  return DATE.test(String(cell).trim().slice(0, 60));
}

/** A check for a value in the column that contradicts the state in which the order would be imported. */
export function mayBeState(
  { format, columns, mapped, headings }: Header,
  column: number,
  words: string,
): Check['look'] | undefined {
  const hasState = columns.has('state');
  if (mapped.has('state') && !hasState) return undefined;
  const event = LESS_REFUNDS.test(headings[column] ?? '')
    ? undefined
    : EVENTS.find(([heading]) => heading.test(words))?.[1];
  const lacksState = format === 'plain' && !hasState;
  const isOfGoods = SHIPPING_STATUS.test(words);
  const isStatus = lacksState && /\b(status|statut|estado)\b/.test(words);
  const mayBeShipDate = format === 'plain' && (lacksState || /\bship\b/.test(words)) && !OTHER_DATES.test(words);

  /** The fields that the cell may be, and the stages in which that would matter. */
  function hint(cell: Cell): { fields: Field[]; stages: Stage[] } | undefined {
    const text = String(cell).trim();
    const word = text.length > 30 ? '' : keyword(text);
    const goods = isOfGoods ? goodsIn(text) : goodsNamed(text);
    const fields: Field[] = hasState || isOfGoods ? ['fulfillment_status'] : ['state', 'fulfillment_status'];
    if (goods === 'all' || (goods === 'restocked' && !isOfGoods)) return { fields, stages: OPEN };
    if (goods === 'none' && (hasState || isOfGoods || !isStatus)) return { fields, stages: ['left'] };
    if (goods) return { fields, stages: [...OPEN, 'left'] };
    if (isOfGoods && text !== '' && !/\d/.test(text)) return { fields, stages: [...OPEN, 'left'] };
    if (REFUNDED.test(word)) return { fields: hasState ? ['refunded'] : ['state', 'refunded'], stages: OPEN };
    if (isStatus && word !== '') return { fields: ['state'], stages: OPEN };
    if (!hasState && PAID.test(word)) return { fields: ['state'], stages: ['placed'] };
    if (event && (isYes(text) || /^\D{0,10}[\d.,]*[1-9]/.test(text))) {
      if (event === 'refunded')
        return { fields: [event], stages: columns.has(event) ? ['paid', 'working'] : [...OPEN, 'left'] };
      if (columns.has(event)) return undefined;
      const isAmount = event === 'paid_at' && typeof cell === 'string' && !isYes(text) && !looksLikeDate(cell);
      if (event !== 'paid_at') return { fields: [event], stages: OPEN };
      return hasState ? undefined : { fields: [isAmount ? 'amount_paid' : event], stages: ['placed'] };
    }
    return mayBeShipDate && looksLikeDate(text)
      ? { fields: ['fulfilled_at', 'cancelled_at'], stages: ['paid', 'working'] }
      : undefined;
  }

  return ({ rows, cells: read, order }) => {
    for (const { cells, number } of rows) {
      const cell = cells[column];
      const found = cell === undefined || cell === '' ? undefined : hint(cell);
      const stage = found && stageOf(read, order().history.state);
      if (!stage || !found.stages.includes(stage)) continue;
      const state = order().history.state.toLowerCase();
      const question = `has ${quote(String(cell))} in row ${number}, but is not read, so that order would arrive as ${state}`;
      return { question, fields: found.fields };
    }
    return undefined;
  };
}
