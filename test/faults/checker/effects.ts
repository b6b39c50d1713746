import { grouped, type Evidence } from './evidence.ts';
import { stateAfter, type History } from './history.ts';

/** The hooks that these events must queue, whatever else happened to an order that ships. */
const HOOK_OF: Record<string, string> = {
  'order.paid': 'pick_list',
  'order.assembled': 'shipping_label',
  'order.shipped': 'send_tracking_code',
  'order.received': 'book_income',
  'order.exception': 'flag',
};

const has = ({ events }: History, type: string): boolean => events.some((event) => event.type === type);
const hasOwnTracking = ({ events }: History): boolean => events.some(({ data }) => data.tracking_number);
const successes = ({ events }: History, hook: string) =>
  events.filter(({ type, data }) => type === 'hook.succeeded' && data.hook === hook);

export function* checkHooks(history: History, rows: Evidence['hooks']): Iterable<string> {
  const { events } = history;
  for (const { seq, type, data } of events) {
    const due = type === 'order.packaged' && !hasOwnTracking(history) ? 'ups_pickup' : HOOK_OF[type];
    if (due && !data.hooks?.includes(due)) yield `seq ${seq} did not queue ${due}`;
    const mayBeSkipped = data.hook === 'shipping_label' || has(history, 'order.cancelled');
    if (type === 'hook.skipped' && !mayBeSkipped) yield `${data.hook} was skipped without cause`;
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
  const queued = listed(events.flatMap(({ data }) => data.hooks ?? []));
  const ended = listed(outcomes.filter(({ type }) => type !== 'hook.failed').map(({ hook }) => hook));
  if (queued !== ended) yield `queued [${queued}], and only [${ended}] finished`;
  const stored = listed(rows.map(({ hook, status }) => `${hook} hook.${status}`));
  if (stored !== listed(outcomes.map(({ hook, type }) => `${hook} ${type}`))) yield `its hook rows are [${stored}]`;
}

/** The carrier is the witness: it must hold the order's own label and no other. */
export function* checkLabels(history: History, shipments: Evidence['shipments']): Iterable<string> {
  const live = shipments.filter(({ voided }) => !voided).map(({ id }) => id);
  const calledOff = hasOwnTracking(history) || (has(history, 'order.cancelled') && !has(history, 'order.shipped'));
  const own = calledOff ? undefined : successes(history, 'shipping_label').at(-1)?.data.result.tracking_number;
  if (live.join() !== (own ?? '')) yield `its label is ${own ?? 'none'}, and the carrier holds [${live.join(', ')}]`;
}

export function* checkLedger({ events }: History, entries: Evidence['ledger']): Iterable<string> {
  const { total, currency } = events[0]?.data ?? {};
  const sum = (side: 'debit' | 'credit'): number => entries.reduce((amount, entry) => amount + entry[side], 0);
  const cash = entries.filter((entry) => entry.account === 'cash').reduce((amount, { debit }) => amount + debit, 0);
  const earned = stateAfter(events) === 'received' ? total : 0;
  if (sum('debit') !== sum('credit')) yield `debits are ${sum('debit')} and credits ${sum('credit')}`;
  if (cash !== earned) yield `cash holds ${cash} of ${earned}`;
  if (entries.some((entry) => entry.currency !== currency)) yield `is booked in another currency than ${currency}`;
}

/** Mail goes at least once. Its copies share a Message-ID, by which mail programs drop them. */
export function* checkMail(history: History, mails: Evidence['mails']): Iterable<string> {
  const distinct = grouped(mails, ({ messageId }) => messageId).keys.length;
  const [least, most] = [successes(history, 'send_tracking_code').length, has(history, 'order.shipped') ? 1 : 0];
  if (distinct < least || distinct > most) yield `its customer got ${distinct} different mails`;
}

export function* checkFeed({ events }: History, sightings: Evidence['feed']): Iterable<string> {
  if (sightings.map(({ id }) => id).join() === events.map(({ id }) => id).join()) return;
  yield `has ${events.length} events, and the reader saw seq [${sightings.map(({ seq }) => seq).join(', ')}]`;
}
