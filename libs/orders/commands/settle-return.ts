import { z } from 'zod';
import { editedContents } from '../contents/edited-contents.ts';
import { checkUnits, tidyUnits, unitsWithin } from '../contents/units.ts';
import { countedIn } from '../input/currency.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, moneyShape, optional, reasonShape, unitsShape } from '../input/shapes.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, StoredReturn } from '../model/record.ts';
import { creditableUnits } from '../money/edit-shipments.ts';
import { moneyFields, noticeOfKnown } from '../money/payments.ts';
import { dueUnits, isSettled, uncredited } from '../returns/credits.ts';
import { builtInCommand } from './command.ts';
import { edit, type EditData, writeEdit } from './edit.ts';

const shape = z.strictObject({
  return: z.int(),
  lines: optional(unitsShape).describe(
    'The units to credit, or an empty list when nothing is due. By default, those that were neither credited nor sent again.',
  ),
  fee: optional(moneyShape).describe('The part of the credit that you keep. It raises `adjustment`.'),
  refund: optional(z.strictObject(moneyFields)).describe('At most the worth of the credited units, less the fee.'),
  reason: reasonShape,
  ...commandFields,
});
type Settlement = z.output<typeof shape>;

export const settleReturn = builtInCommand({
  name: 'settle_return',
  method: 'settleReturn',
  part: 'return',
  route: { name: 'settleReturn', path: '/returns/{number}/settle' },
  summary: 'Credit and refund what came back, once',
  description:
    "It is an edit that is tied to the return. A dry run shows the return's `amount_credited` and the new balance.",
  shape,

  check(record, data, errors, setup, now) {
    const open = openReturn(record, data.return);
    const { lines = dueUnits(record, open), fee = 0, refund } = data;
    const { currency } = record.contents;
    const available = unitsWithin(uncredited(open), creditableUnits(record, []));
    checkUnits(lines, { attribute: 'lines', lines: record.contents.lines, available, excess: 'not_in_return' }, errors);
    if (!errors.isEmpty()) return;

    const worth = worthOf(record, lines);
    if (fee > worth) return void errors.add('fee', 'more_than_returned', countedIn(currency, worth));
    if (refund && (refund.amount > worth - fee || lines.length === 0))
      errors.add('refund.amount', 'more_than_returned', countedIn(currency, worth - fee));
    const change = editFor(record, { ...data, lines });
    if (change) edit.check(record, change, errors, setup, now);
  },

  complete: (record, data) => ({
    ...data,
    lines: tidyUnits(data.lines ?? dueUnits(record, openReturn(record, data.return))),
  }),

  notices: (record, { refund }) => noticeOfKnown(record, 'refund', refund),

  // The gates and hooks on edits and refunds hold here too.
  brings(record, data) {
    const change = editFor(record, data);
    return change ? { edit: change, ...edit.brings?.(record, change) } : {};
  },

  write(draft, data, setup, queue) {
    const { record } = draft;
    const { return: number, lines = [], fee = 0, refund, occurred_at } = data;
    const change = editFor(record, data);
    if (change) writeEdit(draft, change, setup, queue, [{ return: number, lines }]);
    draft.append({
      type: 'return.settled',
      data: { return: number, amount_credited: worthOf(record, lines) - fee, amount_refunded: refund?.amount ?? 0 },
      personal: !change && data.reason ? { reason: data.reason } : undefined,
      occurred_at,
      queue: queue.filter(({ input }) => input?.command === 'settle_return'),
    });
  },
});

function openReturn({ progress }: OrderRecord, number: number): StoredReturn {
  const found = progress.returns?.[number - 1];
  if (!found) throw Problem.notFound('return');
  if (found.state !== 'cancelled' && !isSettled(found)) return found;
  const why = found.state === 'cancelled' ? 'is cancelled' : 'was credited or settled already';
  throw Problem.forbiddenBy(found, `Return ${number} ${why}, so nothing more can be settled for it.`);
}

const totalWithout = ({ contents }: OrderRecord, credit: Units[]): number => editedContents(contents, { credit }).total;

/**
 * What crediting these units takes off the total. That is at most the total, which an earlier edit may have lowered
 * below the price of the goods.
 */
const worthOf = (record: OrderRecord, credit: Units[]): number =>
  Math.max(0, record.contents.total - Math.max(0, totalWithout(record, credit)));

/** The edit that credits the settled units and keeps the fee. Undefined when no unit is credited. */
function editFor(record: OrderRecord, data: Settlement): EditData | undefined {
  const { lines: credit = [], fee = 0, occurred_at } = data;
  if (credit.length === 0) return undefined;
  const reason = data.reason?.trim() ? data.reason : `Return ${data.return}`;
  const raise = fee + Math.max(0, -totalWithout(record, credit));
  const adjustment = raise > 0 ? record.contents.adjustment + raise : undefined;
  return { reason, credit, adjustment, refund: data.refund && { ...data.refund, reason }, occurred_at };
}
