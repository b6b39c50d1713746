import type { Client, JsonObject, Order, Units } from '#client';
import type { ReactNode } from 'react';
import { means } from '../diagram/shape.ts';
import { toDecimal } from '../format/money.ts';
import { humanize } from '../format/words.ts';
import type { Field, GroupDraft } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { dataOf } from '../forms/schema-fields.ts';
import { useSession, useWorkflow } from '../session/session.ts';
import { Messages, Notice } from '../ui/notice.tsx';
import { type Action, numberOf, subjectName } from './action.ts';
import { chosen, goodsField, inWords, without } from './goods.ts';
import { whyKeptBack } from './keep-back.ts';
import { announce } from './notices.tsx';
import { useHooks } from './queries.ts';
import { SeenOrder } from './seen-order.tsx';
import { isCarrierChoice, useCarrierChoice, withCarrierChoice } from './shipments/carrier-choice.ts';
import { voidedNumbers } from './shipments/voided-labels.ts';

interface Props {
  action: Action;
  /** Values to fill in, in place of the form's defaults. */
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
  const hasOtherShipments =
    shipment && order.shipments.some((other) => other.number !== shipment.number && !other.cancelled);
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
        await checkMayLeave(client, action, typed);
        const data = {
          ...dataOf(action.fields, withCarrierChoice(action, typed)),
          ...(missingFrom(typed).length > 0 && { backorder: true }),
        };
        // Send the version that the person saw, so that a second press or a colleague's change cannot make this another
        // step.
        const command = { event, to, data, shipment: numberOf(action), expected_version: order.version };
        const after = await client.orders.transition(order.id, command, { ...options, wait });
        onClose(true);
        announce(after, `${subjectName(action)} moved to ${willBe}`);
      }}
    >
      {obstacles.length > 0 && (
        <Notice tone="warning">
          <Messages messages={obstacles} />
        </Notice>
      )}
      {action.isStep && has('tracking_number', 'text') && <VoidedLabel action={action} />}
      {hasOtherShipments && means(workflow, to, 'cancelled') && (
        <Notice tone="info">
          The order loses {inWords(order, shipment.lines)}, and their price. Its other shipments go on.
        </Notice>
      )}
    </FormDialog>
  );
}

/** Reads the order again, and throws if any of the goods that would leave must be kept back. */
async function checkMayLeave(client: Client, { order, leaving }: Action, typed: JsonObject): Promise<void> {
  if (leaving.length === 0) return;
  const now = await client.orders.get(order.id);
  const reasons = leaving.flatMap((number) => {
    // If the shipment has no tracking number, one that is typed here counts as confirming a new label.
    const bringsLabel = typed.tracking_number && !now.shipments[number - 1]?.tracking_number;
    return whyKeptBack(now, number, bringsLabel ? 'label_replaced' : undefined);
  });
  if (reasons.length > 0) throw new Error(`Keep it back. ${reasons.join('. ')}.`);
}

/** Warns of a voided label. The server flags none that is replaced before packaging, but it may have been printed. */
function VoidedLabel({ action: { order, shipment } }: { action: Action }): ReactNode {
  const hooks = useHooks(order.id).data ?? [];
  const isAssembled = means(useWorkflow(order.workflow), shipment?.state ?? '', 'assembled');
  if (!shipment?.label || !isAssembled || voidedNumbers(hooks, shipment).length === 0) return null;
  return (
    <Notice tone="warning">
      An earlier label was voided. See that the one on the box has <code>{shipment.label.tracking_number}</code>.
    </Notice>
  );
}

/** Replaces or hides the fields that Waybill itself defines, so that the form asks in the warehouse's words. */
function inWarehouseWords(field: Field, { order, shipment, wantsPayment }: Action): Field | [] {
  if ((field.name === 'backorder' && field.kind === 'flag') || isCarrierChoice(field)) return [];
  if (field.name === 'picked' && field.kind === 'list') {
    const hint = 'Lower a quantity if you found fewer.';
    const units = shipment?.lines ?? [];
    return units.length > 0 ? goodsField(order, units, { name: 'picked', label: 'Picked', hint, required: true }) : [];
  }
  // Hide the payment for an order that pays later. It is filled in by default, and would record money that has not
  // come.
  const isPaidHere = wantsPayment || field.required || (order.payment_terms === 'prepaid' && order.balance > 0);
  return field.name === 'payment' && field.kind === 'group' && !isPaidHere ? [] : field;
}
