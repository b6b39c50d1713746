import type { OrderEvent } from '#client';
import { humanize } from '../format/words.ts';
import type { Tone } from '../ui/values.tsx';

export function eventTitle({ type, data }: OrderEvent): string {
  const [subject, verb = ''] = type.split('.');
  if (subject === 'order' || subject === 'command') return humanize(verb);
  if (subject === 'hook' && typeof data.hook === 'string')
    return `${humanize(data.hook)} ${verb === 'failed' ? 'gave up' : verb}`;
  return humanize(type);
}

export function eventTone({ type }: OrderEvent): Tone {
  if (type.startsWith('command.')) return 'info';
  if (/\.(failed|refused)$/.test(type)) return 'danger';
  if (type.endsWith('.exception')) return 'warning';
  if (type === 'hook.succeeded') return 'success';
  return /^(order|shipment|payment|return)\.(?!cancelled$)/.test(type) ? 'info' : 'neutral';
}

/** Whether a command wrote it, which raised the order's version. */
export function isCommand({ type }: OrderEvent): boolean {
  return /^(order|shipment|payment|return|command)\./.test(type);
}

/** An event's data as far as Waybill gives its names a meaning. A team's own command may use them for anything. */
export function builtInData({ type, data }: OrderEvent): OrderEvent['data'] {
  return type.startsWith('command.') ? {} : data;
}
