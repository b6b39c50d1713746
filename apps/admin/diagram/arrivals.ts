import type { OrderEvent } from '#client';
import { isTransition } from '../log/event-words.ts';

/** For each state, the event that last brought the order there. If an upgrade renames a state, its arrival is kept. */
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
