import { grouped, type Reply, type StoredEvent } from './evidence.ts';
import { isCommand, type Order, stepsOf } from './order.ts';

/** One order's events, oldest first, and the replies to its commands. */
export interface Exchange {
  events: StoredEvent[];
  replies: Reply[];
  row?: { needs_attention: boolean };
}

/** A command that is in the log, with the order on both sides of it. */
export interface Accepted {
  name: string;
  /** Of its first event. */
  seq: number;
  events: StoredEvent[];
  before: Order;
  after: Order;
  /** What its client sent, and was answered. The shop's commands have no client. */
  sent: NonNullable<Reply['sent']>;
  replies: Reply[];
}

export function* acceptedIn({ events, replies }: Exchange): Iterable<Accepted> {
  const steps = [...stepsOf(events)].filter(({ event }) => isCommand(event));
  const versions = grouped(steps, ({ event }) => event.version);
  for (const own of versions.keys.map(versions.of)) {
    const [{ event, before }] = own;
    const answered = replies.filter(({ key }) => key === event.request_id);
    yield {
      name: event.data.$command?.name,
      seq: event.seq,
      events: own.map((step) => step.event),
      before,
      after: own[own.length - 1].after,
      sent: answered[0]?.sent ?? {},
      replies: answered,
    };
  }
}
