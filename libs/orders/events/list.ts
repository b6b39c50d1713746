import { type Entry, type EventType, type LedgerEntry, type Origin, ownCommandIn } from '../model/event.ts';
import { deskEvents } from './desk.ts';
import { hookEvents } from './hooks.ts';
import { inboundEvents } from './inbound.ts';
import { moneyEvents } from './money.ts';
import { orderEvents } from './order.ts';
import { returnEvents } from './returns.ts';
import { shipmentEvents } from './shipments.ts';
import { type Moved, ownCommandEvent, transitionEvent } from './workflow.ts';

/** Every type of event but those that come from a workflow. */
export const events = {
  ...orderEvents,
  ...shipmentEvents,
  ...moneyEvents,
  ...returnEvents,
  ...deskEvents,
  ...hookEvents,
  ...inboundEvents,
};

/** The types that occur whatever the workflow: those of `events`, and those for resuming and for ending a shipment. */
export const standardEventTypes = [...Object.keys(events), 'order.resumed', 'shipment.resumed', 'shipment.cancelled'];

type Declared = typeof events;

type Written<Type, Of> =
  Of extends EventType<infer Lasting, infer Personal>
    ? { type: Type; data: Lasting & Omit<Origin, keyof Lasting>; personal?: Personal }
    : never;

/** An event's type with its data. Only these can be appended. */
export type TypedEvent =
  | { [Type in keyof Declared]: Written<Type, Declared[Type]> }[keyof Declared]
  | Written<`${'order' | 'shipment'}.${string}`, typeof transitionEvent>
  | Written<`command.${string}`, typeof ownCommandEvent>;

type Typed = Pick<Entry, 'type' | 'data'>;

/** A workflow may name a state "amended" or "erased", so a transition is known by its data. */
export function isTransition<One extends Typed>(entry: One): entry is One & { data: Moved } {
  return (entry.type.startsWith('order.') || entry.type.startsWith('shipment.')) && 'event' in entry.data;
}

/** Whether the event is of this type. The compiler then knows its data. */
export function isEvent<One extends Typed, Type extends keyof Declared>(
  entry: One,
  type: Type,
): entry is One & Written<Type, Declared[Type]> {
  return entry.type === type && !isTransition(entry);
}

const byType = new Map<string, EventType>(Object.entries(events));

/** The event's title and fold. Undefined for a type that a later release added. */
export function declarationOf(entry: Typed): EventType | undefined {
  if (isTransition(entry)) return transitionEvent;
  return byType.get(entry.type) ?? (ownCommandIn(entry.type) === undefined ? undefined : ownCommandEvent);
}

/** The entries that an event adds to the ledger. */
export function ledgerEntriesIn(entry: Typed): LedgerEntry[] {
  const booking = isEvent(entry, 'hook.succeeded') ? entry.data.result : undefined;
  return booking && 'entries' in booking ? booking.entries : (entry.data.entries ?? []);
}

/**
 * The events of one command in which its shipments moved. With several shipments, the order's own transition is left
 * out, since it only follows theirs.
 */
export function movesIn(entries: Entry[]): (Entry & { data: Moved })[] {
  const transitions = entries.filter((entry) => isTransition(entry));
  const ofShipments = transitions.filter(({ type }) => type.startsWith('shipment.'));
  return ofShipments.length > 0 ? ofShipments : transitions;
}
