import type { Order, OrderReturn, Units } from '#client';
import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { forPeople } from '../../format/words.ts';
import type { Field } from '../../forms/field.ts';
import { Form } from '../../forms/form.tsx';
import { PAYMENT_REFERENCE, REASON } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Failure, Loaded } from '../../ui/loaded.tsx';
import { Messages, Notice } from '../../ui/notice.tsx';
import { useMoney } from '../../ui/values.tsx';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { chosen, creditable, givenUp, goodsField, inWords, uncredited, within, without } from '../goods.ts';
import { Remainder } from '../money/remainder.tsx';
import { checkReference } from '../money/refund.ts';
import { announce } from '../notices.tsx';
import { offerFor, type SettlementChoice, sumsOf } from './settlement.ts';

type Props = OrderDialogProps & { number: number };

const OPTIONAL_REASON: Field = { ...REASON, required: false };

export function SettleDialog(props: Props): ReactNode {
  const { order, number, onClose } = props;
  // Keeping the previous offer keeps the form, and what was typed, when a colleague changes the order.
  const offer = useQuery({ ...offerFor(useSession().client, order, number), placeholderData: keepPreviousData });
  const [wantsRefund, setWantsRefund] = useState<boolean>();
  const back = uncredited(order.returns[number - 1] as OrderReturn);
  const choosable = within(back, creditable(order));
  const nothingIsDue = (
    <Button small onClick={() => setWantsRefund(false)}>
      Nothing is due
    </Button>
  );

  function formFor(due: Units[]): ReactNode {
    const refunds = wantsRefund ?? due.length > 0;
    const other = refunds
      ? nothingIsDue
      : choosable.length > 0 && (
          <Button small onClick={() => setWantsRefund(true)}>
            Refund instead
          </Button>
        );
    const left = offer.data ? whyNotOffered(order, without(back, due), without(choosable, due)) : [];
    const facts = (
      <>
        <Notice tone="info" action={other}>
          Came back: {inWords(order, back)}. {!refunds && 'Closing it credits and refunds nothing, and is final.'}
        </Notice>
        {left.length > 0 && (
          <Notice tone="warning">
            <Messages messages={left} />
          </Notice>
        )}
      </>
    );
    return refunds ? (
      <RefundForm {...props} due={due} choosable={choosable}>
        {facts}
      </RefundForm>
    ) : (
      <CloseForm {...props}>{facts}</CloseForm>
    );
  }

  return (
    <Dialog
      title={`Settle return ${number}`}
      summary="A return is settled once. The money itself goes back through your payment provider."
      onClose={onClose}
    >
      {!offer.error ? (
        <Loaded query={offer}>{({ lines }) => formFor(lines)}</Loaded>
      ) : wantsRefund === undefined ? (
        // A team's gate may refuse the offered goods but accept others, so the form must still be reachable.
        <>
          <Failure error={offer.error} retry={() => void offer.refetch()} />
          <div className="form-foot">{nothingIsDue}</div>
        </>
      ) : (
        formFor([])
      )}
    </Dialog>
  );
}

function whyNotOffered(order: Order, units: Units[], choosable: Units[]): string[] {
  const replaced = within(units, givenUp(order));
  const credited = without(units, replaced);
  return [
    replaced.length > 0 &&
      `Not offered, because a parcel with them was sent again or cancelled: ${inWords(order, replaced)}.`,
    credited.length > 0 && `Not offered, because such goods were credited already: ${inWords(order, credited)}.`,
    choosable.length > 0 &&
      'You can still refund them, if it is the replacement that came back or the credit was for other units.',
  ].filter((sentence) => sentence !== false);
}

function CloseForm({ order, number, onClose, children }: Props & { children: ReactNode }): ReactNode {
  const { client } = useSession();
  return (
    <Form
      fields={[OPTIONAL_REASON]}
      verb="Close with nothing due"
      onClose={onClose}
      submit={async ({ reason }: SettlementChoice, options) => {
        const settlement = { lines: [], reason, expected_version: order.version };
        const after = await client.orders.settleReturn(order.id, number, settlement, options);
        onClose();
        announce(after, `Return ${number} is settled, with nothing due`);
      }}
    >
      {children}
    </Form>
  );
}

type RefundProps = Props & { due: Units[]; choosable: Units[]; children: ReactNode };

function RefundForm({ order, number, due, choosable, onClose, children }: RefundProps): ReactNode {
  const { client } = useSession();
  const queries = useQueryClient();
  const { currency, version: expected_version } = order;
  const money = useMoney(currency);
  const hint = 'Leave it empty for all that is due. If you refund less, the rest is kept as a fee.';
  const amounts: Field[] =
    order.balance < order.total
      ? [{ name: 'amount', label: 'Amount to refund', kind: 'money', hint, span: 3 }, PAYMENT_REFERENCE]
      : [{ name: 'fee', label: 'Fee to keep', kind: 'money', hint: 'Nothing was paid, so nothing goes back.' }];

  return (
    <Form
      fields={[
        goodsField(order, choosable, { name: 'lines', label: 'The refund', required: true }),
        ...amounts,
        OPTIONAL_REASON,
      ]}
      initial={{ currency, lines: chosen(due) }}
      verb="Settle the return"
      onClose={onClose}
      outcome={(choice) => <Sum order={order} number={number} choice={choice} />}
      submit={async (choice: SettlementChoice, options) => {
        const { lines, reason, reference } = choice;
        checkReference(order, reference);
        const offer = await queries.ensureQueryData(offerFor(client, order, number, lines));
        const { refund: amount, fee, objection } = sumsOf(choice, offer, money);
        if (objection) throw new Error(objection);
        const refund = amount > 0 ? { amount, currency, reference } : undefined;
        const settlement = { lines, fee, refund, reason, expected_version };
        const after = await client.orders.settleReturn(order.id, number, settlement, options);
        onClose();
        announce(after, `Return ${number} is settled${refund ? `, with ${money(amount)} refunded` : ''}`);
      }}
    >
      {children}
    </Form>
  );
}

function Sum({ order, number, choice }: { order: Order; number: number; choice: SettlementChoice }): ReactNode {
  const money = useMoney(order.currency);
  const { data: offer, error } = useQuery(offerFor(useSession().client, order, number, choice.lines));
  if (error) return <span className="mistake">{forPeople(error.message)}</span>;
  if (!offer) return <span className="muted">Working it out…</span>;
  const { refund, fee, objection } = sumsOf(choice, offer, money);
  if (objection) return <span className="mistake">{objection}</span>;
  return (
    <>
      To refund: <strong>{money(refund)}</strong>
      {fee > 0 && <div className="hint">{money(fee)} is kept as a fee.</div>}
      {offer.credit - fee > refund && <div className="hint">{money(offer.credit - fee)} comes off the total.</div>}
      <Remainder balance={offer.balance + fee + refund} currency={order.currency} />
    </>
  );
}
