import type { JsonObject, OrderEvent } from '#client';
import { humanize } from '../format/words.ts';
import { HOOKS } from '../hooks/names.ts';
import type { Tone } from '../ui/values.tsx';
import { EVENT_TITLES } from './event-titles.generated.ts';

export function eventTitle(event: OrderEvent): string {
  const { type, data } = event;
  const [subject, verb = ''] = type.split('.');
  if (bookedNoPickup(event)) return `${humanize(HOOKS.pickup)} not booked`;
  if (subject === 'hook' && typeof data.hook === 'string')
    return `${humanize(data.hook)} ${verb === 'failed' ? 'gave up' : verb}`;
  const title = isTransition(event) ? undefined : EVENT_TITLES[type];
  return title ?? humanize(subject === 'order' || isOwnCommand(event) ? verb : type);
}

export function eventTone(event: OrderEvent): Tone {
  const { type } = event;
  if (isOwnCommand(event)) return 'info';
  if (/\.(failed|refused)$/.test(type)) return 'danger';
  if (type.endsWith('.exception')) return 'warning';
  if (type === 'hook.succeeded') return bookedNoPickup(event) ? 'neutral' : 'success';
  return isCommand(event) && !type.endsWith('.cancelled') ? 'info' : 'neutral';
}

/** The pickup hook also succeeds when there is nothing to book, as with EasyPost or a daily pickup. */
const bookedNoPickup = ({ type, data }: OrderEvent): boolean =>
  type === 'hook.succeeded' && data.hook === HOOKS.pickup && (Object(data.result) as JsonObject).confirmation === null;

/** Whether a command wrote it, which raised the order's version. */
export const isCommand = ({ type }: OrderEvent): boolean => !/^(hook|deadline|inbound)\./.test(type);

const isOwnCommand = ({ type }: OrderEvent): boolean => type.startsWith('command.');

/** An event's data, or nothing for a team's own command, whose fields may reuse Waybill's names for anything. */
export const builtInData = (event: OrderEvent): OrderEvent['data'] => (isOwnCommand(event) ? {} : event.data);

/** A transition is recognised by its data and not by its type, because a workflow may name a state "amended". */
export const isTransition = ({ type, data }: OrderEvent): boolean =>
  /^(order|shipment)\./.test(type) && [data.event, data.from, data.to].every((value) => typeof value === 'string');
