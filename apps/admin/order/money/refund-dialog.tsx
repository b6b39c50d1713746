import type { Order } from '#client';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { toDecimal } from '../../format/money.ts';
import { forPeople, orderName } from '../../format/words.ts';
import type { Field } from '../../forms/field.ts';
import { FormDialog } from '../../forms/form.tsx';
import { PAYMENT_REFERENCE, REASON } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { Notice } from '../../ui/notice.tsx';
import { useMoney } from '../../ui/values.tsx';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { creditable, givenUp, goodsField, inOpenReturns, inWords, isStillHere, removable, without } from '../goods.ts';
import { announce } from '../notices.tsx';
import { checkReference, owedBack, planRefund, type RefundChoice, type RefundPlan } from './refund.ts';
import { isEmpty, rehearsal } from './rehearsal.ts';
import { Remainder } from './remainder.tsx';

const NOTHING = 'Choose goods, shipping or an amount.';

/** Refunds anything but returned goods, which are refunded by settling their return. */
export function RefundDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { client, decimals } = useSession();
  const { id, currency, version: expected_version } = order;
  const money = useMoney(currency);
  const plan = usePlanner(order);
  const returning = inOpenReturns(order);

  return (
    <FormDialog
      title={`Refund ${orderName(order)}`}
      summary="This records the refund. The money itself goes back through your payment provider."
      fields={fieldsFor(order, money)}
      initial={{ currency, owed: toDecimal(owedBack(order), decimals.get(currency) ?? 0) }}
      verb="Confirm the refund"
      onClose={onClose}
      outcome={(choice) => <Sum order={order} choice={choice} />}
      submit={async (choice: RefundChoice, options) => {
        const { reason, reference } = choice;
        checkReference(order, reference);
        const { change, amount } = await plan(choice);
        const refund = amount > 0 ? { amount, currency, reference } : undefined;
        if (isEmpty(change) && !refund) throw new Error(NOTHING);
        const after = await (refund && isEmpty(change)
          ? client.orders.recordRefund(id, { ...refund, reason, expected_version }, options)
          : client.orders.edit(id, { ...change, refund, reason: reason as string, expected_version }, options));
        onClose();
        const unrefunded = `Nothing was refunded. The total is ${money(after.total)}`;
        announce(after, refund ? `${money(amount)} recorded as refunded` : unrefunded);
      }}
    >
      {returning.length > 0 && (
        <Notice tone="warning">
          In a return that is not settled: {inWords(order, returning)}. Refund that with “Settle” under Returns, where
          you can keep a fee. What you refund here comes on top.
        </Notice>
      )}
    </FormDialog>
  );
}

function usePlanner(order: Order): (choice: RefundChoice) => Promise<RefundPlan> {
  const { client } = useSession();
  const queries = useQueryClient();
  const money = useMoney(order.currency);
  return (choice) =>
    planRefund(
      order,
      choice,
      (change) => queries.ensureQueryData(rehearsal(client, order, change, choice.reason)),
      money,
    );
}

function fieldsFor(order: Order, money: (amount: number) => string): Field[] {
  // A cancelled order owes nothing, so there is only what was paid to give back.
  const isCharged = order.shipments.some(({ cancelled }) => !cancelled);
  const withCustomer = without(creditable(order), without(inOpenReturns(order), givenUp(order)));
  const goods = [
    goodsField(order, withCustomer, { name: 'credit', label: 'Goods that the customer keeps' }),
    goodsField(order, removable(order), { name: 'remove', label: 'Goods that will not be sent' }),
  ];
  const owed = `The order owes ${money(owedBack(order))} back as it stands.`;
  const fields: (Field | false)[] = [
    order.balance < 0 && { name: 'owed', label: 'Owed back already', kind: 'money', hint: owed },
    ...goods.map((field) => isCharged && field.goods.length > 0 && field),
    isCharged &&
      order.shipping > 0 && { name: 'shipping', label: `The shipping, ${money(order.shipping)}`, kind: 'flag' },
    isCharged && { name: 'extra', label: 'A further amount', kind: 'money', hint: 'Such as for a scratch.', span: 3 },
    isCharged && {
      name: 'fee',
      label: 'Less a part that you keep',
      kind: 'money',
      hint: 'To refund goods in part.',
      span: 3,
    },
    PAYMENT_REFERENCE,
    { ...REASON, required: isCharged },
  ];
  return fields.filter((field) => field !== false);
}

function Sum({ order, choice }: { order: Order; choice: RefundChoice }): ReactNode {
  const money = useMoney(order.currency);
  const plan = usePlanner(order);
  const { data, error } = useQuery({
    queryKey: ['refund', order.id, order.version, { ...choice, reason: undefined, reference: undefined }],
    queryFn: () => plan(choice),
    staleTime: Infinity,
    retry: false,
  });
  if (error) return <span className="mistake">{forPeople(error.message)}</span>;
  if (!data) return <span className="muted">Working it out…</span>;

  const { change, amount, after } = data;
  if (amount === 0 && isEmpty(change)) return <span className="muted">{NOTHING}</span>;
  const leavesFree = after.total === 0 && after.shipments.some(isStillHere);
  return (
    <>
      To refund: <strong>{money(amount)}</strong>
      <Remainder balance={after.balance + amount} currency={order.currency} />
      {leavesFree && (
        <div className="mistake">What has not left is still sent, for free. To stop it, cancel the order.</div>
      )}
    </>
  );
}
