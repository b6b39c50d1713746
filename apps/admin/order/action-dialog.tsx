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
        await checkMayLeave(client, action, typed);
        const data = {
          ...dataOf(action.fields, withCarrierChoice(action, typed)),
          ...(missingFrom(typed).length > 0 && { backorder: true }),
        };
        // The version is the one that the person saw, so neither a second press nor a colleague can make this another step.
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
      {goesOn && means(workflow, to, 'cancelled') && (
        <Notice tone="info">
          The order loses {inWords(order, shipment.lines)}, and their price. Its other shipments go on.
        </Notice>
      )}
    </FormDialog>
  );
}

/** Throws why its goods must stay, going by the order as it is now. */
async function checkMayLeave(client: Client, { order, leaving }: Action, typed: JsonObject): Promise<void> {
  if (leaving.length === 0) return;
  const now = await client.orders.get(order.id);
  const reasons = leaving.flatMap((number) => {
    // Where no new label is coming, a number of one's own is the only way to confirm one.
    const bringsLabel = typed.tracking_number && !now.shipments[number - 1]?.tracking_number;
    return whyKeptBack(now, number, bringsLabel ? 'label_replaced' : undefined);
  });
  if (reasons.length > 0) throw new Error(`Keep it back. ${reasons.join('. ')}.`);
}

/** A label that is replaced while its shipment is only assembled raises no flag, but it may have been printed. */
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
