import type { OrderEvent } from '#client';

/** A transition's data names its event. An upgrade has `from` and `to` too, but the order goes nowhere. */
export const isTransition = ({ type, data }: OrderEvent): boolean =>
  /^(order|shipment)\./.test(type) && typeof data.event === 'string' && typeof data.to === 'string';

/** The event by which an order last came to each state. An upgrade that renames a state keeps that state's time. */
export function arrivalsOf(events: OrderEvent[], initial: string | undefined): Map<string, OrderEvent> {
  const arrivals = new Map<string, OrderEvent>();
  if (events[0] && initial) arrivals.set(initial, events[0]);
  for (const event of events) {
    const { from, to } = event.data as { from: string; to: string };
    if (isTransition(event)) arrivals.set(to, event);
    else if (event.type === 'order.migrated') arrivals.set(to, arrivals.get(from) ?? events[0] ?? event);
  }
  return arrivals;
}
