import { grouped, type Evidence, type StoredEvent } from './evidence.ts';
import type { History } from './history.ts';
import { movedBy, shipmentOf, type Step, stepsOf, sum } from './order.ts';

/** The hook that a shipment gets on coming to each state. */
const HOOK_OF: Record<string, string> = {
  paid: 'pick_list',
  assembled: 'shipping_label',
  packaged: 'ups_pickup',
  shipped: 'send_tracking_code',
  exception: 'flag',
};

const named = (hook: string, shipment?: number | null): string =>
  hook === 'book_income' ? hook : `${hook} of shipment ${shipment ?? 1}`;

const queuedBy = ({ data: { hooks = [], hook_shipments = [] } }: StoredEvent): string[] =>
  (hooks as string[]).map((hook, index) => named(hook, hook_shipments[index]));

/** The hooks that an event must queue, whatever else happened to an order that ships. */
function dueAfter({ event, before, after }: Step): string[] {
  const { type, data } = event;
  if (type === 'order.received') return ['book_income'];
  if (type === 'command.record_serial') return [named('register_warranty')];
  if (type === 'shipment.created') return [named('pick_list', data.shipment)];
  if (type === 'order.edited' && before.state !== 'placed') {
    const changed: { number: number; lines: unknown[] }[] = data.shipments ?? [];
    return changed.filter(({ lines }) => lines.length > 0).map(({ number }) => named('pick_list', number));
  }
  const [number, hook] = [movedBy(event, before), HOOK_OF[data.to]];
  if (!number || !hook || data.event === 'resume') return [];
  // An order whose other goods are with the customer keeps one shipment, even an empty one, to walk its workflow.
  if (hook !== 'flag' && sum(shipmentOf(after, number).units) === 0) return [];
  return hook === 'ups_pickup' && shipmentOf(after, number).ownTracking ? [] : [named(hook, number)];
}

export function* checkHooks({ events }: History, rows: Evidence['hooks']): Iterable<string> {
  const queued: string[] = [];
  for (const step of stepsOf(events)) {
    const { seq, type, data } = step.event;
    queued.push(...queuedBy(step.event));
    for (const due of dueAfter(step)) if (!queuedBy(step.event).includes(due)) yield `seq ${seq} did not queue ${due}`;
    if (type !== 'hook.skipped' || data.hook === 'shipping_label') continue;
    const name = named(data.hook, data.shipment);
    const { state, units } = shipmentOf(step.after, data.shipment);
    const isEnded = data.hook !== 'book_income' && state === 'cancelled';
    const isReplaced =
      data.hook === 'pick_list' && (queued.filter((one) => one === name).length > 1 || !units.some(Boolean));
    if (!isEnded && !isReplaced) yield `${name} was skipped without cause`;
  }
  // A new address retries a failing label. That is no outcome, and it takes back the hook's giving up.
  const isRetried = (id: unknown, seq: number) =>
    events.some((later) => later.seq > seq && later.type === 'hook.retried' && later.data.hook_id === id);
  const outcomes = events
    .filter(({ type }) => type.startsWith('hook.') && type !== 'hook.retried')
    .filter(({ type, seq, data }) => type !== 'hook.failed' || !isRetried(data.hook_id, seq))
    .map(({ type, data }) => ({ ...data, type }));
  if (new Set(outcomes.map(({ hook_id }) => hook_id)).size < outcomes.length) yield 'a hook has two outcomes';

  const listed = (names: string[]): string => names.sort().join(', ');
  const ended = outcomes.filter(({ type }) => type !== 'hook.failed').map((one) => named(one.hook, one.shipment));
  if (listed(queued) !== listed(ended)) yield `queued [${listed(queued)}], and only [${listed(ended)}] finished`;
  const stored = listed(rows.map(({ hook, status }) => `${hook} hook.${status}`));
  if (stored !== listed(outcomes.map(({ hook, type }) => `${hook} ${type}`))) yield `its hook rows are [${stored}]`;
}

/** The carrier is the witness: it must hold each shipment's own label and no other. */
export function* checkLabels({ order }: History, labels: Evidence['labels']): Iterable<string> {
  // The reference of any shipment but the first ends with its number.
  const live = grouped(
    labels.filter(({ voided }) => !voided),
    ({ reference }) => Number(/S(\d+)$/.exec(reference)?.[1] ?? 1),
  );
  for (const number of new Set([...order.shipments.map((_, index) => index + 1), ...live.keys])) {
    const { state, left, ownTracking, label } = shipmentOf(order, number);
    const own = ownTracking || (state === 'cancelled' && !left) ? undefined : label;
    const held = live.of(number).map(({ id }) => id);
    if (held.join() !== (own ?? ''))
      yield `shipment ${number} has the label ${own ?? 'none'}, and the carrier holds [${held.join(', ')}]`;
  }
}

/** Mail goes at least once. Its copies share a Message-ID, by which mail programs drop them. */
export function* checkMail({ events, order }: History, mails: Evidence['mails']): Iterable<string> {
  const distinct = grouped(mails, ({ messageId }) => messageId).keys.length;
  const least = events.filter(({ type, data }) => type === 'hook.succeeded' && data.hook === 'send_tracking_code');
  const most = order.shipments.filter(({ left }) => left);
  if (distinct < least.length || distinct > most.length) yield `its customer got ${distinct} different mails`;
}

export function* checkProjection({ events, order }: History, [row]: Evidence['tally']): Iterable<string> {
  if (row?.seqs.join() !== events.map(({ seq }) => seq).join())
    yield `has ${events.length} events, and the projection got seq [${row?.seqs ?? ''}]`;
  const units = sum(order.shipments.flatMap(({ left, units }) => (left ? units : [])));
  if (row && row.units_shipped !== units) yield `${units} units left, and the projection has ${row.units_shipped}`;
}

export function* checkFeed({ events }: History, sightings: Evidence['feed']): Iterable<string> {
  if (sightings.map(({ id }) => id).join() === events.map(({ id }) => id).join()) return;
  yield `has ${events.length} events, and the reader saw seq [${sightings.map(({ seq }) => seq).join(', ')}]`;
}
