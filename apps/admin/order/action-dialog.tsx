import type { JsonObject, Order, Units } from '#client';
import type { ReactNode } from 'react';
import { means } from '../diagram/shape.ts';
import { toDecimal } from '../format/money.ts';
import { humanize } from '../format/words.ts';
import type { Field, GroupDraft } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { dataOf } from '../forms/schema-fields.ts';
import { useSession, useWorkflow } from '../session/session.ts';
import { Messages, Notice } from '../ui/notice.tsx';
import { toast } from '../ui/toasts.tsx';
import { type Action, numberOf, subjectName } from './action.ts';
import { chosen, goodsField, inWords, without } from './goods.ts';
import { SeenOrder } from './seen-order.tsx';
import { isCarrierChoice, useCarrierChoice, withCarrierChoice } from './shipments/carrier-choice.ts';

interface Props {
  action: Action;
  /** What is known already, in place of the form's own first values. */
  known?: GroupDraft;
  /** Seconds to wait for the step's hooks. */
  wait?: number;
  onClose: (wasSent?: boolean) => void;
}

export function ActionDialog({ action, ...props }: Props): ReactNode {
  const { order, shipment } = action;
  const statesOf = ({ shipments }: Order): string => shipments.map(({ state }) => state).join();
  return (
    <SeenOrder order={order} stillApplies={(now) => statesOf(now) === statesOf(order)}>
      {(seen) => (
        <ActionForm
          action={{ ...action, order: seen, shipment: shipment && seen.shipments[shipment.number - 1] }}
          {...props}
        />
      )}
    </SeenOrder>
  );
}

function ActionForm({ action, known, wait, onClose }: Props): ReactNode {
  const { client, decimals } = useSession();
  const { order, shipment, event, to, obstacles } = action;
  const workflow = useWorkflow(order.workflow);
  const fields = [...action.fields.flatMap((field) => inWarehouseWords(field, action)), ...useCarrierChoice(action)];
  const has = (name: string, kind: Field['kind']): boolean =>
    fields.some((one) => one.name === name && one.kind === kind);
  const due = { amount: toDecimal(order.balance, decimals.get(order.currency) ?? 0), currency: order.currency };
  const initial = {
    payment: has('payment', 'group') ? due : undefined,
    picked: has('picked', 'goods') ? chosen(shipment?.lines ?? []) : undefined,
    ...known,
  };
  const backorders = has('picked', 'goods') && action.fields.some(({ name }) => name === 'backorder');
  const missingFrom = ({ picked }: JsonObject): Units[] =>
    backorders ? without(shipment?.lines ?? [], picked as Units[] | undefined) : [];
  const goesOn = shipment && order.shipments.some((other) => other.number !== shipment.number && !other.cancelled);
  const [was, willBe] = [(shipment ?? order).state, to].map((state) => humanize(state).toLowerCase());

  return (
    <FormDialog
      title={action.label}
      summary={`${subjectName(action)}: ${shipment ? `from ${was}` : 'every open shipment goes'} to ${willBe}.`}
      fields={fields}
      initial={initial}
      verb={`Move to ${willBe}`}
      dangerous={action.tone === 'faded'}
      onClose={() => onClose()}
      outcome={(typed) =>
        missingFrom(typed).length > 0 && (
          <>
            <strong>Backorder:</strong> {inWords(order, missingFrom(typed))}, as a new shipment.
          </>
        )
      }
      submit={async (typed, options) => {
        const data = {
          ...dataOf(action.fields, withCarrierChoice(action, typed)),
          ...(missingFrom(typed).length > 0 && { backorder: true }),
        };
        // The version is the one that the person saw, so neither a second press nor a colleague can make this another step.
        const command = { event, to, data, shipment: numberOf(action), expected_version: order.version };
        await client.orders.transition(order.id, command, { ...options, wait });
        toast('success', `${subjectName(action)} moved to ${willBe}`);
        onClose(true);
      }}
    >
      {obstacles.length > 0 && (
        <Notice tone="warning">
          <Messages messages={obstacles} />
        </Notice>
      )}
      {goesOn && means(workflow, to, 'cancelled') && (
        <Notice tone="info">
          The order loses {inWords(order, shipment.lines)}, and their price. Its other shipments go on.
        </Notice>
      )}
    </FormDialog>
  );
}

/** The fields that Waybill itself takes up, as a person would be asked for them. */
function inWarehouseWords(field: Field, { order, shipment, wantsPayment }: Action): Field | [] {
  if ((field.name === 'backorder' && field.kind === 'flag') || isCarrierChoice(field)) return [];
  if (field.name === 'picked' && field.kind === 'list') {
    const hint = 'Lower a quantity if you found fewer.';
    const units = shipment?.lines ?? [];
    return units.length > 0 ? goodsField(order, units, { name: 'picked', label: 'Picked', hint, required: true }) : [];
  }
  // Filled in for an order that pays later, it would record money that nobody has seen.
  const isPaidHere = wantsPayment || field.required || (order.payment_terms === 'prepaid' && order.balance > 0);
  return field.name === 'payment' && field.kind === 'group' && !isPaidHere ? [] : field;
}
