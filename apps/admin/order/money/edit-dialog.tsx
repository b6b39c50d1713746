import type { JsonObject, Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { toDecimal } from '../../format/money.ts';
import { forPeople, orderName } from '../../format/words.ts';
import type { Field, Objection } from '../../forms/field.ts';
import { FormDialog } from '../../forms/form.tsx';
import { objectionsToLines } from '../../orders/objections.ts';
import { addedLines, PAYMENT_TERMS, REASON } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { toast } from '../../ui/toasts.tsx';
import { useMoney } from '../../ui/values.tsx';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { goodsField, removable } from '../goods.ts';
import { type Change, isEmpty, rehearsal } from './rehearsal.ts';

export function EditDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { client, decimals } = useSession();
  const { currency, payment_terms } = order;
  const units = removable(order);
  const fields: Field[] = [
    ...(units.length > 0 ? [goodsField(order, units, { name: 'remove', label: 'Goods to remove' })] : []),
    addedLines(order.tax > 0),
    { name: 'shipping', label: 'Shipping cost', kind: 'money', required: true, span: 3 },
    { ...PAYMENT_TERMS, required: true, span: 3 },
    REASON,
  ];
  return (
    <FormDialog
      title={`Edit ${orderName(order)}`}
      summary="Goods can be removed until they are assembled. Each shipment that changes gets a fresh pick list."
      fields={fields}
      current={{ currency, payment_terms, shipping: toDecimal(order.shipping, decimals.get(currency) ?? 0) }}
      verb="Save the edit"
      onClose={onClose}
      check={(typed) => objectionsTo(typed, order)}
      outcome={(typed) => <NewTotal order={order} typed={typed} />}
      submit={async (typed, options) => {
        const edit = { ...changeOf(order, typed), reason: typed.reason as string, expected_version: order.version };
        await client.orders.edit(order.id, edit, options);
        toast('success', 'Saved');
        onClose();
      }}
    />
  );
}

/** Refuses emptied inputs, which the API would take as unchanged. */
function objectionsTo({ add, shipping, payment_terms }: Change, order: Order): Objection[] {
  const objections = objectionsToLines(add ?? [], 'add', order.tax_included);
  if (shipping === undefined) objections.push(['shipping', 'can’t be blank: type 0 for none']);
  if (payment_terms === undefined) objections.push(['payment_terms', 'can’t be blank']);
  return objections;
}

function changeOf(order: Order, typed: JsonObject): Change {
  const { add, remove, shipping, payment_terms } = typed as Change;
  return {
    add,
    remove,
    shipping: shipping === order.shipping ? undefined : shipping,
    payment_terms: payment_terms === order.payment_terms ? undefined : payment_terms,
  };
}

function NewTotal({ order, typed }: { order: Order; typed: JsonObject }): ReactNode {
  const money = useMoney(order.currency);
  const change = changeOf(order, typed);
  const isWhole = (change.add ?? []).every((line) => line.name && line.quantity && Object.hasOwn(line, 'unit_price'));
  const { data, error } = useQuery({
    ...rehearsal(useSession().client, order, change, typed.reason as string | undefined),
    enabled: isWhole,
  });
  if (error) return <span className="mistake">{forPeople(error.message)}</span>;
  if (!data)
    return <span className="muted">{isWhole ? 'Working it out…' : 'Give each item a name, quantity and price.'}</span>;
  return (
    <>
      {isEmpty(change) ? 'Total' : 'New total'} <strong>{money(data.total)}</strong>
      {data.balance !== 0 && (
        <>
          , {data.balance > 0 ? 'due' : 'to refund'} <strong>{money(Math.abs(data.balance))}</strong>
        </>
      )}
    </>
  );
}
