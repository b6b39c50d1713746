import { isDeepStrictEqual } from 'node:util';
import { grouped, type Evidence, type Reply, type StoredEvent } from './evidence.ts';
import { balanceOf, isClients, orderAfter, shipmentOf, totalOf } from './order.ts';

const isRefusal = ({ status, code }: Reply): boolean => status >= 400 && status < 500 && code !== 'request_in_progress';

/** A release or a move that was done already is acknowledged, and writes nothing. */
function wasDoneAlready({ path = '', sent, order: answer }: Reply, events: StoredEvent[]): boolean {
  const order = orderAfter(events.filter(({ version }) => version <= Number(answer?.version)));
  const [, hold] = /holds\/(\d+)\/release$/.exec(path) ?? [];
  const [, moved] = /shipments\/(\d+)\/move$/.exec(path) ?? [];
  if (hold) return !order.holds.includes(Number(hold));
  return moved !== undefined && shipmentOf(order, Number(moved)).warehouse === sent?.warehouse;
}

/** Compares what the clients were told with what the log holds. */
export function* checkCommands({ replies, events }: Evidence): Iterable<string> {
  const told = grouped(replies, ({ key }) => key);
  const logged = grouped(
    events.filter((event) => isClients(event) && event.data.$command),
    ({ request_id }) => String(request_id),
  );
  const histories = grouped(events, ({ order_id }) => order_id);
  if (!replies.some(({ order }) => order)) yield 'no command was acknowledged, so the run shows nothing';

  for (const key of new Set([...told.keys, ...logged.keys])) {
    const found = logged.of(key);
    const acknowledged = told.of(key).flatMap(({ order }) => order ?? []);
    if (acknowledged.length === 0) {
      const fate = told.of(key).some(isRefusal) ? 'refused' : 'never answered';
      if (found.length > 0) yield `${key} was ${fate}, and is in the log`;
      else if (fate !== 'refused' && key !== 'the feed') yield `${key} was ${fate}`;
    } else if (found.length !== 1) {
      const isRepeat = (reply: Reply) => !reply.order || wasDoneAlready(reply, histories.of(reply.order.id));
      if (found.length === 0 && told.of(key).every(isRepeat)) continue;
      yield `${key} was acknowledged, and is in the log ${found.length} times`;
    }
    for (const { order_id } of found.slice(0, 1)) {
      // The reply includes what the rules did in the same write.
      const { seq, version } = histories.of(order_id).findLast(({ request_id }) => request_id === key) as StoredEvent;
      const order = orderAfter(histories.of(order_id).slice(0, seq));
      const made = { id: order_id, state: order.state, version, total: totalOf(order), balance: balanceOf(order) };
      const wrong = acknowledged.find((answer) => !isDeepStrictEqual(answer, made));
      if (wrong) yield `${key} made ${JSON.stringify(made)}, and was answered with ${JSON.stringify(wrong)}`;
    }
  }
}

export function* checkConduct({ replies, crashes }: Evidence): Iterable<string> {
  const expected = [0, 200, 201, 409, 422, 503];
  for (const { key, status, code } of replies) {
    if (!expected.includes(status) || code === 'idempotency_key_reused') yield `${key} got ${status} ${code}`;
  }
  yield* crashes;
}
