import { grouped, type Reply, type StoredEvent } from './evidence.ts';
import { isCommand, isRules, type Order, stepsOf } from './order.ts';

/** One order's events, oldest first, and the replies to its commands. */
export interface Exchange {
  events: StoredEvent[];
  replies: Reply[];
  row?: { needs_attention: boolean };
}

/** A command that is in the log, with the order before it, and after it and the rules that it set off. */
export interface Accepted {
  name: string;
  /** Of its first event. */
  seq: number;
  events: StoredEvent[];
  before: Order;
  after: Order;
  /** What its client sent, and was answered. A shop's commands have no client. */
  sent: NonNullable<Reply['sent']>;
  replies: Reply[];
}

export function* acceptedIn({ events, replies }: Exchange): Iterable<Accepted> {
  const steps = [...stepsOf(events)].filter(({ event }) => isCommand(event));
  const commands = grouped(steps, ({ event }) => event.request_id ?? event.version);
  for (const own of commands.keys.map(commands.of)) {
    const [{ event, before }] = own;
    const answered = replies.filter(({ key }) => key === event.request_id);
    yield {
      name: event.data.$command?.name,
      seq: event.seq,
      events: own.map((step) => step.event).filter((one) => isRules(one) === isRules(event)),
      before,
      after: own[own.length - 1].after,
      sent: answered[0]?.sent ?? {},
      replies: answered,
    };
  }
}
