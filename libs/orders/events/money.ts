import { type Edit, editedContents } from '../contents/edited-contents.ts';
import { tidyUnits } from '../contents/units.ts';
import type { Line } from '../model/contents.ts';
import { defineEvent, type Entry } from '../model/event.ts';
import { merged } from '../model/merged.ts';
import type { StoredPayment } from '../model/money-state.ts';
import type { Payment } from '../model/order.ts';
import type { NextRecord, ReturnCredit } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { balanceOf, isSamePayment, sumOf } from '../money/balance.ts';
import { unitsIn } from '../shipments/lookup.ts';
import { changeReturn } from './returns.ts';

type MoneyMoved = Payment & { with?: 'edit' };

export interface Edited extends Edit {
  total: number;
  /** The shipments whose goods changed, with what they now hold. */
  shipments?: Pick<ShipmentState, 'number' | 'lines'>[];
  /** Set when the units were removed because these shipments were cancelled. */
  cancelled_shipments?: number[];
  /** Only for an imported order, whose contents already include its edits: how much those edits added to the total. */
  raised?: number;
  /** The returns that `credit` is for. */
  returns?: ReturnCredit[];
  /** The references of the edit's payment and refund, where the order had recorded them already. */
  known?: { payment?: string; refund?: string };
}

export const moneyEvents = {
  'payment.received': defineEvent<MoneyMoved, { reason?: string }>({
    title: 'Payment received',
    fold: (record, event) => addPayment(record, moneyIn(event)),
  }),

  'payment.refunded': defineEvent<MoneyMoved, { reason?: string }>({
    title: 'Payment refunded',
    fold(record, event) {
      const { progress } = record;
      progress.refunds = [...(progress.refunds ?? []), moneyIn(event)];
      progress.booked_as_paid = undefined;
      if (progress.raised) changeUnpaidRaise(record, event.data.amount);
    },
  }),

  'order.edited': defineEvent<Edited, { reason?: unknown; add?: Line[] }>({
    title: 'Edited',
    fold(record, { data, personal }, before) {
      const { progress } = record;
      const changed = new Map(data.shipments?.map(({ number, lines }) => [number, lines]));
      progress.shipments = progress.shipments.map((one) =>
        merged(one, { lines: changed.get(one.number) ?? unitsIn(before, one) }),
      );
      record.contents = editedContents(before.contents, { ...data, ...personal });

      for (const { return: number, lines } of data.returns ?? []) {
        changeReturn(record, number, {
          credited: tidyUnits([...(progress.returns?.[number - 1]?.credited ?? []), ...lines]),
        });
      }
      if (data.known?.payment) progress.payments = markEdited(progress.payments, data.known.payment);
      if (data.known?.refund) progress.refunds = markEdited(progress.refunds, data.known.refund);

      const losesTerms = before.contents.payment_terms && !record.contents.payment_terms;
      const more = losesTerms ? Infinity : (data.raised ?? record.contents.total - before.contents.total);
      progress.raised = Math.max(0, Math.min((progress.raised ?? 0) + more, record.contents.total)) || undefined;
      changeUnpaidRaise(record, more);
      progress.booked_as_paid = undefined;
    },
  }),
};

const markEdited = (all: StoredPayment[] = [], reference: string): StoredPayment[] =>
  all.map((one) => (one.reference === reference ? { ...one, edited: true } : one));

function moneyIn({ data, occurred_at }: Entry<MoneyMoved>): StoredPayment {
  return { amount: data.amount, currency: data.currency, reference: data.reference, occurred_at, with: data.with };
}

export function addPayment(record: NextRecord, payment: StoredPayment): void {
  const { progress, contents } = record;
  if (progress.payments?.some((known) => isSamePayment(known, payment))) return;
  progress.payments = [...(progress.payments ?? []), payment];
  if (progress.booked_as_paid) progress.booked_as_paid = undefined;
  if (progress.unpaid_raise) changeUnpaidRaise(record, -sumOf([payment], contents.currency));
}

/** Changes `unpaid_raise` by `more`. It never exceeds what edits have raised, or the order's balance. */
function changeUnpaidRaise(record: NextRecord, more: number): void {
  const { unpaid_raise = 0, raised = 0 } = record.progress;
  const raise = Math.min(unpaid_raise + more, raised, balanceOf(record));
  record.progress.unpaid_raise = raise > 0 ? raise : undefined;
}
