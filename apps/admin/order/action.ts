import type { Client, NextTransition, Order, OrderShipment, Workflow } from '#client';
import { Errors } from '#validation';
import { mainStates, toneOf } from '../diagram/shape.ts';
import { eventLabel, forPeople, orderName } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { schemaFields } from '../forms/schema-fields.ts';
import type { Tone } from '../ui/values.tsx';
import { leavesWith, whyKeptBack } from './keep-back.ts';

/** An order as it was seen, and one of its shipments. Without `shipment`, the subject is all of its shipments. */
export interface Subject {
  order: Order;
  shipment?: OrderShipment;
}

/** A transition as it stood when it was offered. */
export interface Action extends Subject {
  event: string;
  to: string;
  label: string;
  tone: Tone;
  isStep: boolean;
  fields: Field[];
  hooks: string[];
  /** Whether the gates ask for a payment. */
  wantsPayment: boolean;
  obstacles: string[];
  /** The shipments whose goods leave with it. */
  leaving: number[];
}

/** The number that a command names. An order that ships whole needs none. */
export const numberOf = ({ order, shipment }: Subject): number | undefined =>
  order.shipments.length > 1 ? shipment?.number : undefined;

/** "#1042", or "#1042, shipment 2" */
export function subjectName(subject: Subject): string {
  const number = numberOf(subject);
  return orderName(subject.order) + (number ? `, shipment ${number}` : '');
}

/** The numbers of the shipments whose goods leave with a move to this state. */
function leavingWith({ order, shipment }: Subject, workflow: Workflow | undefined, to: string): number[] {
  const moved = shipment ? [shipment] : order.shipments.filter(({ state }) => state === order.state);
  return moved.filter((one) => leavesWith(workflow, one, to)).map(({ number }) => number);
}

export async function fetchActions(
  client: Client,
  subject: Subject,
  workflow: Workflow | undefined,
): Promise<Action[]> {
  const verdicts = await client.orders.nextTransitions(subject.order.id, { shipment: numberOf(subject) }).all();
  return verdicts.map((verdict) => actionOf(verdict, subject, workflow));
}

function actionOf(verdict: NextTransition, { order, shipment }: Subject, workflow: Workflow | undefined): Action {
  const { event, to } = verdict;
  const alike = workflow?.transitions.filter((each) => each.event === event && each.to === to) ?? [];
  const transition = alike.find(({ from }) => from === (shipment ?? order).state) ?? alike[0];
  const fields = schemaFields(transition?.data ?? null);
  const tone = toneOf(workflow, to);
  const isOneOfSeveral = shipment && order.shipments.filter(({ cancelled }) => !cancelled).length > 1;

  // The server judges a transition without data. An error about one of the form's fields only means that it is empty.
  const errors = [...Errors.fromReport(verdict)].map(({ attribute, fullMessage }) => ({
    field: attribute.split(/[.[]/)[0],
    message: forPeople(fullMessage),
  }));
  const obstacles = errors.filter(({ field }) => !fields.some(({ name }) => name === field));
  const leaving = leavingWith({ order, shipment }, workflow, to);
  const keptBack = leaving.flatMap((number) => whyKeptBack(order, number));
  return {
    order,
    shipment,
    event,
    to,
    label: isOneOfSeveral ? eventLabel(event).replace(/ order$/, ' shipment') : eventLabel(event),
    tone,
    isStep: !!workflow && mainStates(workflow).includes(to) && tone !== 'faded',
    fields,
    // With several shipments no hooks are listed, since only the last shipment's step would run the order's hooks.
    hooks: order.shipments.length > 1 ? [] : (transition?.hooks ?? []),
    wantsPayment: errors.some(({ field }) => field === 'payment'),
    // An action on all shipments lists no obstacles. Each shipment's card shows its own.
    obstacles: shipment ? [...keptBack, ...obstacles.map(({ message }) => message)] : [],
    leaving,
  };
}
