import type { Command, JsonObject, Order, Transition, Workflow, WriteOptions } from '#client';
import { type ReactNode, useState } from 'react';
import { means } from '../diagram/shape.ts';
import { eventLabel, humanize, plural } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { schemaFields } from '../forms/schema-fields.ts';
import { fetchOrders, leavesWith, whyKeptBack } from '../order/keep-back.ts';
import { noticesOf } from '../order/notices.tsx';
import { BulkButton, BulkDialog, type BulkProps, reasonsOf, type Result } from '../orders/bulk-dialog.tsx';
import { useRole, useSession, workflowOf } from '../session/session.ts';
import { Notice } from '../ui/notice.tsx';
import { shipmentName, type Target } from './target.ts';

interface Props {
  /** What was ticked. An order stands for its shipments that are not finished. */
  noun: 'order' | 'shipment';
  targets: Target[];
}

/** A shipment, and the transitions that an event can be for it: several, where conditions choose among them. */
interface Move {
  target: Target;
  workflow?: Workflow;
  transitions: Transition[];
}

/** A button for each event that one of the shipments can take. */
export function BulkSteps({ noun, targets, onSent }: Props & { onSent: () => void }): ReactNode {
  const { workflows } = useSession();
  const [isOperator, isPacker] = [useRole('operator'), useRole('packer')];
  const moves = targets.map((target): Move => {
    const workflow = workflowOf({ workflows }, target);
    const transitions = (workflow?.transitions ?? []).filter(
      ({ from, to, back, packers }) =>
        from === target.state && (!back || to === target.previous_state) && (isOperator || (isPacker && packers)),
    );
    return { target, workflow, transitions };
  });
  const events = new Set(moves.flatMap(({ transitions }) => transitions.map(({ event }) => event)));
  return [...events].map((event, index) => {
    const label = eventLabel(event).replace(/ order$/, ` ${noun}`);
    const its = moves.map((move) => ({ ...move, transitions: move.transitions.filter((one) => one.event === event) }));
    return (
      <BulkButton
        key={event}
        variant={index === 0 ? 'primary' : undefined}
        onSent={onSent}
        dialog={(onClose) => <StepDialog {...{ noun, event, label, onClose }} moves={its} />}
      >
        {label}
      </BulkButton>
    );
  });
}

const PAID_IN_FULL: Field = {
  name: 'payment',
  kind: 'flag',
  label: 'Record the unpaid ones as paid in full',
  hint: 'Without this, an order that needs a payment is refused. A new order that pays later stays unpaid.',
};

/** Only the fields that the transition needs. Others, such as a tracking number, differ for each order. */
const neededBy = ({ transitions }: Move): Field[] =>
  schemaFields(transitions[0]?.data ?? null).flatMap((field) => {
    if (field.name === 'payment') return PAID_IN_FULL;
    return field.required || field.name === 'reason' ? { ...field, required: true } : [];
  });

const leadsTo = ({ workflow, transitions }: Move, meaning: string): boolean =>
  transitions.some(({ to }) => means(workflow, to, meaning));

const keyOf = ({ target }: Move): string => `${target.order_id}/${target.number}`;

function stepOf({ target, transitions }: Move): string {
  const ends = [...new Set(transitions.map(({ to }) => humanize(to)))].join(' or ');
  return ends ? `${humanize(target.state)} → ${ends}` : `${humanize(target.state)}, which has no such step`;
}

interface DialogProps extends Pick<Props, 'noun'>, Pick<BulkProps, 'onClose'> {
  event: string;
  label: string;
  moves: Move[];
}

function StepDialog({ noun, event, label, moves: all, onClose }: DialogProps): ReactNode {
  const { client } = useSession();
  const partsOf = ({ target }: Move): Move[] => all.filter((other) => other.target.order_id === target.order_id);
  // An order is cancelled or stopped whole. For any other step, a person says which of its shipments are meant.
  const isWhole = (move: Move): boolean =>
    noun === 'order' && partsOf(move).some((part) => leadsTo(part, 'cancelled') || leadsTo(part, 'exception'));
  const optional = all.filter((move) => noun === 'order' && partsOf(move).length > 1 && !isWhole(move));
  const [chosen, choose] = useState<string[]>([]);
  const isChosen = (move: Move): boolean => chosen.includes(keyOf(move));
  const moves = all.filter((move) =>
    isWhole(move)
      ? move === partsOf(move).find((part) => part.transitions.length > 0)
      : !optional.includes(move) || isChosen(move),
  );
  const sure = all.filter((move) => !optional.includes(move));

  function commandFor(move: Move, order: Order, typed: JsonObject): Command & { order_id: string } {
    const { target, transitions } = move;
    const data = Object.fromEntries(
      Object.entries(typed).filter(([name]) => neededBy(move).some((field) => field.name === name)),
    );
    const paysLater = order.payment_terms !== 'prepaid' && order.previous_state === null;
    if (data.payment && order.balance > 0 && !paysLater)
      data.payment = { amount: order.balance, currency: order.currency };
    else delete data.payment;
    const command = { order_id: order.id, event, data };
    if (target.shipment_count === 1 || isWhole(move)) return { ...command, expected_version: target.version };
    // Each step of another shipment raises the order's version, so send `to` instead wherever that identifies the step.
    const guard = transitions.length === 1 ? { to: transitions[0]?.to } : { expected_version: order.version };
    return { ...command, shipment: target.number, ...guard };
  }

  function objectionsTo(move: Move, order: Order | undefined): string[] {
    const { target, workflow, transitions } = move;
    const shipment = order?.shipments[target.number - 1];
    if (!order || !shipment) return ['It could not be read.'];
    if (transitions.length === 0) return [`It is ${humanize(target.state).toLowerCase()}, and cannot take this step.`];
    if (target.shipment_count > 1 && (shipment.entered_at !== target.entered_at || shipment.state !== target.state))
      return [`It has moved since you ticked it, and is now ${humanize(shipment.state).toLowerCase()}.`];
    const leaves = transitions.some(({ to, back }) => !back && leavesWith(workflow, shipment, to));
    return leaves ? whyKeptBack(order, target.number) : [];
  }

  async function send(typed: JsonObject, options: WriteOptions): Promise<Result[]> {
    const now = await fetchOrders(
      client,
      moves.map(({ target }) => target.order_id),
    );
    const judged = moves.map((move) => {
      const { order_id, number } = move.target;
      const name = shipmentName(isWhole(move) ? { ...move.target, shipment_count: 1 } : move.target);
      return { move, order_id, number, name, messages: objectionsTo(move, now.get(order_id)) };
    });
    const going = judged.filter(({ messages }) => messages.length === 0);
    const commands = going.map(({ move, order_id }) => commandFor(move, now.get(order_id) as Order, typed));
    const replies = commands.length > 0 ? await client.orders.transitionMany(commands, options) : [];
    return [
      ...judged.filter(({ messages }) => messages.length > 0),
      ...going.map(({ order_id, number, name }, index) => {
        const { order, problem } = replies[index] as (typeof replies)[number];
        if (!order) return { order_id, name, messages: reasonsOf(problem) };
        const { state } = order.shipments[number - 1] ?? order;
        return { order_id, name, after: { workflow: order.workflow, state }, messages: noticesOf(order) };
      }),
    ];
  }

  const count = plural(moves.length, optional.length > 0 ? 'shipment' : noun);
  return (
    <BulkDialog
      title={`${label}: ${count}`}
      verb={`Send to ${count}`}
      done="moved"
      fields={[...new Map(moves.flatMap(neededBy).map((field) => [field.name, field])).values()]}
      send={moves.length > 0 ? send : undefined}
      onClose={onClose}
    >
      <ul className="steps">
        {[...new Set(sure.map(stepOf))].map((step) => (
          <li key={step}>
            <strong>{step}</strong>
            <span className="muted">
              {sure.flatMap((move) => (stepOf(move) === step ? shipmentName(move.target) : [])).join(', ')}
            </span>
          </li>
        ))}
      </ul>
      {optional.length > 0 && <Notice tone="info">These ship in parts. Tick the shipments that are meant.</Notice>}
      {optional.map((move) => (
        <label key={keyOf(move)} className="row">
          <input
            type="checkbox"
            checked={isChosen(move)}
            disabled={move.transitions.length === 0}
            onChange={() => choose(optional.flatMap((one) => (isChosen(one) !== (one === move) ? keyOf(one) : [])))}
          />
          {shipmentName(move.target)}: {stepOf(move)}
        </label>
      ))}
      {noun === 'shipment' && moves.some((move) => move.target.shipment_count > 1 && leadsTo(move, 'cancelled')) && (
        <Notice tone="warning">Where an order has other shipments, the cancelled goods come off its price.</Notice>
      )}
    </BulkDialog>
  );
}
