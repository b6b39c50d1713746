import type { NewPayment, Order, RecordedPayment } from '#client';
import type { ReactNode } from 'react';
import { toDecimal } from '../../format/money.ts';
import { FormDialog } from '../../forms/form.tsx';
import { PAYMENT_REFERENCE, TERMS } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { Card } from '../../ui/page.tsx';
import { toast } from '../../ui/toasts.tsx';
import { Badge, Money, Time, useMoney } from '../../ui/values.tsx';
import { DialogButton, type OrderDialogProps } from '../dialog-button.tsx';
import { creditable } from '../goods.ts';
import { noticesOf } from '../notices.tsx';
import { cashOf } from './cash-on-delivery.ts';
import { RefundDialog } from './refund-dialog.tsx';

export function Payments({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const { currency, amount_paid, amount_refunded, balance, payments, refunds, payment_terms } = order;
  const money = (amount: number): ReactNode => <Money amount={amount} currency={currency} />;
  const isRefundable = amount_paid > amount_refunded || creditable(order).length > 0;
  const { collected, unrecorded } = cashOf(order);
  // The carrier took more than is due. The balance shows that only once the cash is recorded.
  const excess = unrecorded > 0 ? unrecorded - balance : 0;
  const shown = excess > 0 && unrecorded === collected ? -excess : balance;
  const actions = (
    <>
      <DialogButton order={order} label="Record a payment" offered={editable && (balance > 0 || unrecorded > 0)}>
        {(seen, close) => <PaymentDialog order={seen} onClose={close} />}
      </DialogButton>
      <DialogButton order={order} label="Refund" offered={editable && isRefundable}>
        {(seen, close) => <RefundDialog order={seen} onClose={close} />}
      </DialogButton>
    </>
  );
  const terms = payment_terms !== 'prepaid' && <Badge tone="info">{TERMS[payment_terms]}</Badge>;

  return (
    <Card title="Payment" className="payments" beside={terms} actions={actions}>
      <ul className="bill">
        <li>
          <div>
            Paid <Entries entries={payments} currency={currency} />
          </div>{' '}
          {money(amount_paid)}
        </li>
        {refunds.length > 0 && (
          <li>
            <div>
              Refunded <Entries entries={refunds} currency={currency} />
            </div>{' '}
            {money(amount_refunded)}
          </li>
        )}
        {unrecorded > 0 && (
          <li>
            <div>
              Collected on delivery
              <div className="muted">
                {unrecorded === collected ? 'Not' : <>Going by the label. Of that, {money(unrecorded)} is not</>} yet
                recorded as a payment.
                {excess > 0 && <> Record it when the carrier pays it out, and then refund {money(excess)}.</>}
              </div>
            </div>{' '}
            {money(collected)}
          </li>
        )}
        <li className="balance" data-tone={shown === 0 ? undefined : 'warning'}>
          <strong>{shown < 0 ? 'To refund' : 'Due'}</strong> <strong>{money(Math.abs(shown))}</strong>
        </li>
      </ul>
    </Card>
  );
}

/** Lists payments or refunds. A single amount in the order's currency is left out, since it equals the sum. */
function Entries({ entries, currency }: { entries: RecordedPayment[]; currency: string }): ReactNode {
  return entries.map((entry, index) => (
    <div key={index} className="muted">
      <Time at={entry.occurred_at} />
      {entry.reference && ` · ${entry.reference}`}
      {(entries.length > 1 || entry.currency !== currency) && (
        <>
          {' · '}
          <Money amount={entry.amount} currency={entry.currency} />
        </>
      )}
    </div>
  ));
}

function PaymentDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { client, decimals } = useSession();
  const { currency, balance } = order;
  const money = useMoney(currency);
  const { unrecorded } = cashOf(order);
  const expected = unrecorded > 0 ? `${money(unrecorded)} was collected on delivery` : `${money(balance)} is due`;
  return (
    <FormDialog
      title="Record a payment"
      summary={`${expected}. Record what you have received: the order stays where it is.`}
      fields={[{ name: 'amount', label: 'Amount', kind: 'money', required: true, span: 3 }, PAYMENT_REFERENCE]}
      initial={{ currency, amount: toDecimal(unrecorded || balance, decimals.get(currency) ?? 0) }}
      verb="Record it"
      onClose={onClose}
      outcome={({ amount }) =>
        typeof amount === 'number' &&
        amount !== balance &&
        (amount < balance
          ? `${money(balance - amount)} stays due.`
          : `That is ${money(amount - balance)} too much, which is then to refund.`)
      }
      submit={async (typed, options) => {
        const payment = { ...typed, currency, expected_version: order.version } as NewPayment;
        const notices = noticesOf(await client.orders.recordPayment(order.id, payment, options));
        // Nothing was written, so the form stays for another reference.
        if (notices.length > 0) throw new Error(notices.join(' '));
        toast('success', `${money(payment.amount)} recorded`);
        onClose();
      }}
    />
  );
}
