import type { Data } from '#state-machine';
import { patchBetween } from '../contents/merge-patch.ts';
import { evolve } from '../events/evolve.ts';
import { isEvent, isTransition, movesIn } from '../events/list.ts';
import { type Json, toJsonObject } from '../input/json.ts';
import type { Contents } from '../model/contents.ts';
import { type Entry, ownCommandIn, type RecordedCommand } from '../model/event.ts';
import { factsIn } from '../model/facts.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Role } from '../model/sender.ts';
import type { ShippingSettings } from '../model/setup.ts';
import { hasSeveral, shipmentAt } from '../shipments/lookup.ts';
import { packedParcels } from '../shipments/parcels.ts';

// 0.1.0 and 0.2.0 recorded no commands, and an event that is written by hand in a test has none. This is the one place
// that works a command out from its events. Commands that are added later are always recorded, and need no line here.

/** Facts about a command that its events do not show. 0.2.0 stored them as `given`, in the command's first event. */
interface Kept {
  role?: Role | null;
  /** The caller sent the very parcels that would have been filled in. */
  parcels?: true;
  /**
   * `tracking_number` and `carrier` as they were sent, when they named Waybill's own label and so were no facts of the
   * event.
   */
  tracking_number?: string;
  carrier?: string;
  transformed?: true;
  ungated?: true;
}

const keptIn = ({ data }: Entry): Kept => (data as { given?: Kept }).given ?? {};

/** 0.2.0 recorded a role only when a gate asked for it. */
export const roleInOldEvent = (entry: Entry): Role | null | undefined => keptIn(entry).role;

const DERIVED_KEYS = 'hooks hook_shipments entries final means deadline imported elsewhere remembered given'.split(' ');

/** An event's data without the keys that Waybill worked out. `more` names further such keys of this type of event. */
export function sentIn(data: Data, ...more: string[]): Data {
  return Object.fromEntries(Object.entries(data).filter(([key]) => !DERIVED_KEYS.includes(key) && !more.includes(key)));
}

type NameAndInput = [name: string, input: Data] | undefined;

const READERS: Record<string, ((data: Data, contents: Contents) => NameAndInput) | undefined> = {
  'payment.received': (data) => ['payment', sentIn(data, 'with')],
  'payment.refunded': (data) => ['refund', sentIn(data, 'with')],
  'return.requested': (data) => ['request_return', sentIn(data, 'return')],
  'return.received': (data) => ['receive_return', sentIn(data)],
  'return.cancelled': (data) => ['cancel_return', sentIn(data)],
  'order.edited': (data) =>
    data.cancelled_shipments ? undefined : ['edit', sentIn(data, 'total', 'shipments', 'returns', 'known')],
  'shipment.created': ({ cause, lines, from }) =>
    cause === 'reship' || cause === 'edit' ? undefined : ['split', { lines, from }],
  'order.amended'(data, contents) {
    const { fields, changes = data, confirm_address } = data;
    if (!fields) return ['amend', changes as Data];
    const patches = Object.entries(data.changes ?? {}).map(([field, value]): [string, Json] => [
      field,
      patchBetween(contents[field as keyof Contents], value),
    ]);
    return ['amend', { ...Object.fromEntries(patches), confirm_address }];
  },
};

/**
 * The command that writes this event. Null if the event only follows from another, and undefined if it is a transition
 * or has no reader here.
 */
export function commandOfEvent(
  type: string,
  data: Data,
  { contents }: OrderRecord,
): RecordedCommand | null | undefined {
  if (ownCommandIn(type) !== undefined) return recorded([type, { data: sentIn(data) }]);
  if (type.startsWith('shipment.') && data.event === 'reship') {
    return recorded(['reship', { shipment: data.shipment, reason: data.reason }]);
  }
  const read = 'event' in data ? undefined : READERS[type];
  return read && recorded(read(data, contents));
}

const recorded = (command: NameAndInput): RecordedCommand | null =>
  command ? { name: command[0], input: toJsonObject(command[1]) } : null;

/** The command that wrote one version's events in 0.1.0 or 0.2.0. Undefined for a command that no gate judged. */
export function commandOfOldEvents(
  before: OrderRecord | undefined,
  entries: [Entry, ...Entry[]],
  shipping: ShippingSettings,
): RecordedCommand | undefined {
  const [first] = entries;
  if (keptIn(first).ungated || entries.some(({ data }) => data.elsewhere)) return undefined;
  if (!before) return { name: 'place' };
  const causes = entries.map((entry) => isEvent(entry, 'shipment.created') && entry.data.cause);
  // A short pick begins as a split does, and a workflow may have an event named "reship" of its own.
  if (causes[0] === 'backorder' || (isTransition(first) && !causes.includes('reship'))) {
    return transitionOf(before, entries, shipping);
  }

  const commandOf = ({ type, data, personal }: Entry): RecordedCommand | null | undefined =>
    commandOfEvent(type, { ...data, ...personal }, before);
  const { name, input = {} } = commandOf(first) ?? {};
  if (name === 'edit') {
    for (const money of entries.map(commandOf)) {
      if (money?.input && ['payment', 'refund'].includes(money.name)) input[money.name] = money.input;
    }
    // An empty edit is refused. This one only brought money that the order had already, so give it a change of nothing.
    if (Object.values(sentIn(input, 'reason')).flat().length === 0) input.adjustment = before.contents.adjustment;
  }
  if (first.occurred_at !== first.recorded_at) input.occurred_at = first.occurred_at;
  return name === undefined ? undefined : { name, input };
}

function transitionOf(
  before: OrderRecord,
  entries: [Entry, ...Entry[]],
  shipping: ShippingSettings,
): RecordedCommand | undefined {
  const [move, another] = movesIn(entries);
  if (!move) return undefined;
  const { event, shipment = 1 } = move.data;
  const { parcels: wereSent, tracking_number, carrier, transformed } = keptIn(entries[0]);
  const { parcels, ...facts } = factsIn(move.data);
  // A short pick is weighed once its rest has been split off.
  const packed = entries.slice(0, entries.indexOf(move)).reduce((was, one) => evolve(was.id, was, one), before);
  const filledIn = packedParcels(packed, shipmentAt(packed.progress, shipment), { shipping });
  const hasParcels = !another && (wereSent ?? JSON.stringify(parcels) !== JSON.stringify(filledIn));
  const data = { tracking_number, carrier, ...facts, parcels: hasParcels ? parcels : undefined, ...move.personal };
  const input = { event, shipment: !another && hasSeveral(before.progress) ? shipment : undefined, data };
  return { name: 'transition', input: toJsonObject(input), transformed };
}
