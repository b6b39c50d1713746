import type { Order, OrderEvent } from '#client';
import { type ReactNode, useState } from 'react';
import { FormSubjectContext } from '../forms/subject.ts';
import { amendments } from '../log/event-details.ts';
import { eventSentence } from '../log/event-sentence.ts';
import { isCommand } from '../log/event-words.ts';
import { useSession } from '../session/session.ts';
import { useOrder } from './queries.ts';

interface Props {
  order: Order;
  /** Whether the form still means the same for the order as it is now. By default the server judges that. */
  stillApplies?: (now: Order) => boolean;
  children: (seen: Order) => ReactNode;
}

const MOST_CHANGES = 6;

/**
 * Gives a form the order as it was when the form was opened. It moves on to a newer version only after showing the
 * person what changed.
 */
export function SeenOrder({ order, stillApplies = () => true, children }: Props): ReactNode {
  const { client, decimals } = useSession();
  const [seen, setSeen] = useState(order);
  const live = useOrder(seen.id).data ?? seen;

  async function catchUp(): Promise<string[] | undefined> {
    const now = await client.orders.get(seen.id);
    if (!stillApplies(now)) return undefined;
    const events = await client.orders.events(seen.id).all();
    setSeen(now);
    const since = events.filter(({ version }) => version > seen.version && version <= now.version);
    return changesIn(since.filter(isCommand), seen, decimals);
  }

  return (
    <FormSubjectContext value={{ isStale: live.version > seen.version, catchUp }}>{children(seen)}</FormSubjectContext>
  );
}

function changesIn(events: OrderEvent[], before: Order, decimals: ReadonlyMap<string, number>): string[] {
  const sentences = events.map((event) => {
    const fields = amendments(event, before).map(({ name, was, text }) => `${name}: ${was ? `${was} → ` : ''}${text}`);
    before = { ...before, ...(event.data.changes as Partial<Order>) };
    return [eventSentence(event, decimals), ...fields, `by ${event.actor}`].join(' · ');
  });
  const more = sentences.length - MOST_CHANGES;
  return more > 0 ? [...sentences.slice(0, MOST_CHANGES), `And ${more} more, which the timeline shows.`] : sentences;
}
