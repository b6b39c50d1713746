import { readdirSync, readFileSync } from 'node:fs';
import { createMigratedDatabase, query } from '../../support/database.ts';
import { eventually } from '../../support/eventually.ts';
import { Deployment } from '../rig/deployment.ts';
import { keepUntilTheEnd } from '../rig/keep.ts';
import { Load } from '../rig/load.ts';
import { settle } from '../rig/settle.ts';
import { check, findings } from './check.ts';
import { type Evidence, readDatabase, type Reply, type Sale, type StoredEvent, type StoredOrder } from './evidence.ts';

const kept = keepUntilTheEnd();
/** A real run without faults. */
let sound: Evidence;
let excerpt: string;

/** The run goes on until it has one of each. */
const WANTED: Record<string, (event: StoredEvent) => unknown> = {
  split: ({ data }) => data.cause === 'split',
  'short pick': ({ type, data }) => type === 'shipment.assembled' && data.picked,
  reship: ({ data }) => data.cause === 'reship',
  addition: ({ data }) => data.add && data.shipments?.length > 0,
  // A shipment that it empties is cancelled, and then ships nothing, whatever it lists.
  removal: ({ data }) => data.remove && data.shipments?.some(({ lines }) => lines.length > 0),
  credit: ({ data }) => data.credit,
  payment: ({ type }) => type === 'payment.received',
  'booked refund': ({ type, data }) => type === 'payment.refunded' && data.entries,
  return: ({ type }) => type === 'return.received',
  'second parcel': ({ type, data }) => type === 'shipment.shipped' && data.shipment > 1 && data.event !== 'resume',
  'reship in part': ({ data }) => data.kept,
  'credit for a return': ({ data }) => data.$command?.name === 'edit' && data.returns,
  'credit for a known refund': ({ data }) => data.credit && data.known?.refund,
  'refunded return': ({ type, data }) => type === 'return.settled' && data.amount_refunded > 0,
  confirmation: ({ data }) => data.$command?.name === 'confirm_label',
  "rule's hold": ({ type, data }) => type === 'hold.added' && data.rule,
  'own command': ({ type }) => type === 'command.record_serial',
};

/** It flags a shipment that has yet to leave. */
const flagsRefund = ({ attention, order }: Reply): boolean =>
  order?.state === 'paid' && Boolean(attention?.every(({ reason }) => reason === 'refunded'));

const flagsLabel = ({ attention = [] }: Reply): boolean => attention.some(({ reason }) => reason === 'label_replaced');

const isSold = ({ contents }: StoredOrder): boolean => contents.shop === 'shopify';
const isFor = ({ contents }: StoredOrder, { shop, number }: Sale): boolean =>
  contents.shop === shop && contents.shop_number === number;
const plainOf = ({ orders }: Evidence, sold: boolean) =>
  orders.find((row) => isPlain(row) && isSold(row) === sold) as StoredOrder;

/** It went straight to `received`. One of Shopify's also had its address corrected. */
const isPlain = ({ state, contents, progress }: StoredOrder): boolean =>
  state === 'received' &&
  contents.lines.length === 1 &&
  [undefined, null, 'shopify'].includes(contents.shop) &&
  progress.version === (isSold({ contents } as StoredOrder) ? 7 : 6) &&
  progress.shipments.length === 1 &&
  !progress.shipments[0].own_tracking;

beforeAll(async () => {
  const { url } = await kept(createMigratedDatabase());
  const deployment = await kept(Deployment.on(url, { hasShops: true }));
  await deployment.addServer({ runsHooks: true });
  const load = await kept(new Load(deployment.urls, 'checker', 6, deployment.shops));
  await eventually(async () => {
    const events = await query<StoredEvent>(url, "SELECT type, data FROM waybill.events WHERE type !~ '^hook'");
    expect(Object.keys(WANTED).filter((name) => !events.some(WANTED[name]))).toEqual([]);
  }, 600_000);
  await eventually(
    async () =>
      expect((await readDatabase(url)).orders.filter(isPlain).map(isSold)).toEqual(
        expect.arrayContaining([false, true]),
      ),
    600_000,
  );
  await eventually(
    () => expect([flagsRefund, flagsLabel].every((flags) => load.replies.some(flags))).toBe(true),
    600_000,
  );
  sound = await settle(load, deployment, url);
  excerpt = JSON.stringify(excerptOf(sound));
}, 900_000);

/** Only the orders that get damaged, since checking the whole run again for each damage takes long. */
function excerptOf(run: Evidence): Evidence {
  const ids = [
    plainOf(run, false).id,
    plainOf(run, true).id,
    ...[flagsRefund, flagsLabel].map((flags) => run.replies.find(flags)?.order?.id),
    ...Object.values(WANTED).map((is) => run.events.find(is)?.order_id),
  ];
  const theirs = <T extends { order_id: string }>(rows: T[]) => rows.filter(({ order_id }) => ids.includes(order_id));
  const [events, hooks, ledger, feed] = [theirs(run.events), theirs(run.hooks), theirs(run.ledger), theirs(run.feed)];
  const keys = new Set(events.map(({ request_id }) => request_id));
  const replies = run.replies.filter(({ key }) => keys.has(key));
  const orders = run.orders.filter(({ id }) => ids.includes(id));
  const sales = run.sales.filter((sale) => orders.some((row) => isFor(row, sale)));
  return { ...run, orders, sales, events, hooks, ledger, feed, replies };
}

/** A copy of the excerpt, and one of its orders that went straight to `received`. */
function specimen() {
  const evidence: Evidence = JSON.parse(excerpt);
  const eventsOf = ({ id }: StoredOrder) => evidence.events.filter(({ order_id }) => order_id === id);
  const row = plainOf(evidence, false);
  const sold = plainOf(evidence, true);
  const sale = evidence.sales.find((one) => isFor(sold, one)) as Evidence['sales'][0];
  const first = (name: string) => evidence.events.find(WANTED[name]) as StoredEvent;
  const rowWith = (name: string) => evidence.orders.find(({ id }) => id === first(name).order_id) as StoredOrder;
  const event = (name: string) =>
    eventsOf(row).find(({ type, data }) => [type, data.hook].includes(name)) as StoredEvent;
  const own = <T extends { order_id: string }>(rows: T[]) => rows.filter(({ order_id }) => order_id === row.id);
  const label = evidence.labels.find(
    ({ id }) => id === row.progress.shipments[0].labels[0].tracking_number,
  ) as Evidence['labels'][0];
  const mail = evidence.mails.find(({ to }) => to === row.contents.customer.email) as Evidence['mails'][0];
  const replies = evidence.replies.filter(({ key }) => key === event('order.paid').request_id);
  const repliesTo = (name: string) => evidence.replies.filter(({ key }) => key === first(name).request_id);
  /** Adds a command of one event to the end of an order's history. */
  function append({ order_id }: { order_id: string }, type: string, data: object, sent: object = {}) {
    const last = evidence.events.findLast((one) => one.order_id === order_id) as StoredEvent;
    const key = `added ${last.seq}`;
    evidence.events.push({ ...last, seq: last.seq + 1, version: last.version + 1, request_id: key, type, data });
    evidence.replies.push({ key, status: 200, order: { ...replies[0].order, id: order_id } as Reply['order'], sent });
  }
  return {
    evidence,
    ...evidence,
    repliesTo,
    append,
    row,
    sold,
    sale,
    event,
    first,
    rowWith,
    own,
    label,
    mail,
    paidReplies: replies,
  };
}

const remove = <T>(list: T[], item: T) => list.splice(list.indexOf(item), 1);
const double = <T>(list: T[], item: T, changes = {}) => list.splice(list.indexOf(item), 0, { ...item, ...changes });

const damages: [damage: string, rule: string, inflict: (specimen_: ReturnType<typeof specimen>) => unknown][] = [
  ['a lost command', 'acknowledged', ({ events, event }) => remove(events, event('order.received'))],
  ['a doubled command', 'acknowledged', ({ events, event }) => double(events, event('order.paid'), { version: 7 })],
  [
    'a refused command in the log',
    'acknowledged',
    (s) => s.paidReplies.map((r) => Object.assign(r, { status: 422, order: undefined })),
  ],
  ['a command that nobody sent', 'acknowledged', (s) => s.paidReplies.map((reply) => remove(s.replies, reply))],
  [
    'a reply that differs from the log',
    'acknowledged',
    (s) => s.paidReplies.map(({ order }) => order && order.version++),
  ],
  ['a reply with another balance', 'acknowledged', (s) => s.paidReplies.map(({ order }) => order && order.balance++)],
  ['a command that was never answered', 'acknowledged', ({ replies }) => replies.push({ key: 'lost', status: 503 })],
  [
    'a run in which nothing happened',
    'acknowledged',
    ({ evidence }) => Object.assign(evidence, { replies: [], events: [] }),
  ],
  ['a skipped state', 'legal path', ({ event }) => (event('order.paid').data.to = 'shipped')],
  ['a cancel after shipping', 'legal path', ({ event }) => (event('order.received').data.event = 'cancel')],
  ['a move of a shipment that never began', 'legal path', ({ first }) => (first('second parcel').data.shipment = 99)],
  ['a return received twice', 'legal path', ({ events, first }) => double(events, first('return'))],
  ['a gap in the sequence', 'legal path', ({ events, event }) => remove(events, event('pick_list'))],
  ['changed data', 'verifies', ({ event }) => (event('order.paid').data_text += ' ')],
  ['a changed actor', 'verifies', ({ event }) => (event('order.paid').actor = 'someone else')],
  ['changed personal data', 'verifies', ({ event }) => (event('order.placed').personal_text += ' ')],
  ['a removed last event', 'verifies', ({ events, event }) => remove(events, event('book_income'))],
  ['a row changed under its seal', 'verifies', ({ row }) => (row.progress.updated_at = '2020-01-01T00:00:00.000Z')],
  ['contents changed under their seal', 'verifies', ({ row }) => (row.contents.metadata = { gift: true })],
  ['a seal without its second part', 'verifies', ({ row }) => (row.seal = row.seal.slice(0, 64))],
  ['a row in another state', 'replays', ({ row }) => (row.state = 'shipped')],
  ['a row with another address', 'replays', ({ row }) => (row.contents.shipping_address.city = 'Salem')],
  ['a missing row', 'replays', ({ orders, row }) => remove(orders, row)],
  ['a row that lacks a shipment', 'replays', ({ rowWith }) => rowWith('split').progress.shipments.pop()],
  ['a row that lacks a refund', 'replays', ({ rowWith }) => rowWith('booked refund').progress.refunds.pop()],
  ['a row that lacks a return', 'replays', ({ rowWith }) => rowWith('return').progress.returns.pop()],
  ['a paid order that is listed as owing', 'replays', ({ row }) => (row.owing = 1)],
  ['a split that leaves its units in both', 'or lost', ({ first }) => delete first('split').data.from],
  ['a split of units that are not there', 'or lost', ({ first }) => (first('split').data.lines[0].quantity += 99)],
  ['a reship that forgets its units', 'or lost', ({ first }) => (first('reship').data.lines = [])],
  ['a reship of more than was lost', 'or lost', ({ first }) => (first('reship').data.lines[0].quantity += 99)],
  ['a pick that differs from its shipment', 'or lost', ({ first }) => first('short pick').data.picked[0].quantity++],
  ['an added line that no shipment takes', 'or lost', ({ first }) => (first('addition').data.shipments = [])],
  ['removed units that still ship', 'or lost', ({ first }) => (first('removal').data.shipments = [])],
  ['a return of more than left', 'comes back', ({ first }) => (first('return').data.lines[0].quantity += 99)],
  ['a credit of more than left', 'comes back', ({ first }) => (first('credit').data.credit[0].quantity += 99)],
  ['a reship that loses what was kept', 'or lost', ({ first }) => delete first('reship in part').data.kept],
  [
    'a row that lacks what was kept',
    'replays',
    (s) => s.rowWith('reship in part').progress.shipments.map((one) => delete one.kept),
  ],
  [
    'a row whose return lacks its credit',
    'replays',
    (s) => s.rowWith('credit for a return').progress.returns.map((one) => delete one.credited),
  ],
  [
    'goods that wait to leave after they were credited',
    'than is owed',
    ({ append, event }) => {
      const { lines } = event('order.placed').data;
      const all = [{ line: 0, quantity: lines[0].quantity }];
      append(event('order.placed'), 'order.edited', { credit: all });
      append(event('order.placed'), 'shipment.created', { shipment: 2, lines: all });
    },
  ],
  [
    'a reship of other lines than were named',
    'than is owed',
    (s) => s.repliesTo('reship in part').map(({ sent }) => sent && sent.lines[0].quantity++),
  ],
  [
    'a reship that keeps what it sends',
    'than is owed',
    ({ first }) => (first('reship in part').data.kept[0].quantity += 99),
  ],
  [
    'the same units credited twice',
    'credited twice',
    ({ append, event }) => {
      const credit = [{ line: 0, quantity: event('order.placed').data.lines[0].quantity }];
      for (const data of [{ credit }, { credit }]) append(event('order.placed'), 'order.edited', data);
    },
  ],
  [
    'a credit that its return does not know of',
    'credited twice',
    ({ first }) => delete first('credit for a return').data.returns,
  ],
  [
    'a credit for a return, when the customer keeps the goods',
    'credited twice',
    (s) => s.repliesTo('credit for a return').map(({ sent }) => sent && (sent.without_return = true)),
  ],
  [
    'a return refunded past its worth',
    'its worth',
    (s) =>
      s
        .repliesTo('refunded return')
        .map(({ sent }) => sent && (sent.refund.amount = s.first('refunded return').data.amount_refunded = 1e9)),
  ],
  [
    'a fee that was not kept',
    'its worth',
    (s) => s.repliesTo('refunded return').map(({ sent }) => sent && (sent.fee = (sent.fee ?? 0) + 1)),
  ],
  [
    'a return settled twice',
    'its worth',
    ({ append, first }) =>
      append(first('refunded return'), 'return.settled', {
        ...first('refunded return').data,
        amount_credited: 0,
        amount_refunded: 0,
      }),
  ],
  [
    'a replaced label that is not flagged',
    'replaced label',
    ({ replies }) => replies.map((reply) => delete reply.attention),
  ],
  [
    'a flag that went without a confirmation',
    'replaced label',
    ({ first }) => (first('confirmation').data.$command.name = 'payment'),
  ],
  [
    'a refunded order that is not flagged',
    'refunded in full',
    ({ replies }) => replies.map((reply) => delete reply.attention),
  ],
  ['a refund past what was paid', 'no refund', ({ first }) => (first('booked refund').data.amount = 1e9)],
  ['an edit with a wrong total', 'each total', ({ first }) => first('removal').data.total++],
  [
    'goods that leave under a hold',
    'held goods',
    ({ events, event }) => double(events, event('order.shipped'), { type: 'hold.added', data: { hold: 1 } }),
  ],
  ['an order that slipped past a rule', 'a rule holds', ({ events, first }) => remove(events, first("rule's hold"))],
  ['a hold that a rule repeated', 'a rule holds', ({ events, first }) => double(events, first("rule's hold"))],
  ["a label with another warehouse's address", 'own warehouse', ({ label }) => (label.from = '02110')],
  [
    'goods packed in another warehouse',
    'own warehouse',
    ({ event }) => (event('order.placed').data.lines[0].warehouse = 'boston'),
  ],
  ["a team's command without its hook", 'due hook', ({ first }) => (first('own command').data.hooks = [])],
  ['a new shipment without a pick list', 'due hook', ({ first }) => (first('reship').data.hook_shipments = [1])],
  ['a hook that was never queued', 'due hook', ({ event }) => (event('order.paid').data.hooks = [])],
  ['a hook without an outcome', 'due hook', ({ events, event }) => remove(events, event('ups_pickup'))],
  ['a hook with two outcomes', 'due hook', ({ events, event }) => double(events, event('pick_list'))],
  ['a hook skipped without cause', 'due hook', ({ event }) => (event('book_income').type = 'hook.skipped')],
  ['a hook left running', 'due hook', ({ hooks, own }) => (own(hooks)[0].status = 'running')],
  ['a second live label', 'live label', ({ labels, label }) => double(labels, label, { id: '1Z-SECOND' })],
  ["the order's own label voided", 'live label', ({ label }) => (label.voided = true)],
  [
    'a label for a shipment that never began',
    'live label',
    ({ labels, label }) => double(labels, label, { reference: `${label.reference}S2` }),
  ],
  ['a one-sided ledger entry', 'ledger', ({ ledger, own }) => own(ledger)[0].credit++],
  ['income booked twice', 'ledger', ({ ledger, own }) => ledger.push(...own(ledger))],
  ['income never booked', 'ledger', ({ ledger, own }) => own(ledger).map((entry) => remove(ledger, entry))],
  [
    'income in a wrong account',
    'ledger',
    ({ ledger, own }) => own(ledger).map((entry) => (entry.account = entry.account.replace('sales', 'tax'))),
  ],
  [
    'a refund that was never booked',
    'ledger',
    ({ evidence, first }) => {
      const { order_id, seq } = first('booked refund');
      evidence.ledger = evidence.ledger.filter((entry) => entry.order_id !== order_id || entry.seq !== seq);
    },
  ],
  [
    'a payment that was never booked',
    'ledger',
    ({ events, event, first }) =>
      double(events, event('book_income'), { ...first('payment'), order_id: event('book_income').order_id }),
  ],
  ['an order of the shop that never came', 'arrived once', ({ sales, sale }) => double(sales, sale, { number: '#1' })],
  [
    'an order of the shop that came twice',
    'arrived once',
    ({ event, sale }) => Object.assign(event('order.placed').data, { shop: sale.shop, shop_number: sale.number }),
  ],
  [
    'an order that is written to another shop',
    'another shop',
    ({ sales, sale }) => double(sales, sale, { shop: 'north' }),
  ],
  ['an order that has left, and is not completed', 'one fulfilment', ({ sale }) => (sale.isCompleted = false)],
  ['a lost fulfilment', 'one fulfilment', ({ sale }) => sale.fulfilments.pop()],
  ['a doubled fulfilment', 'one fulfilment', ({ sale }) => double(sale.fulfilments, sale.fulfilments[0])],
  [
    'a second, empty fulfilment',
    'one fulfilment',
    ({ sale }) => double(sale.fulfilments, sale.fulfilments[0], { lines: [] }),
  ],
  ['a fulfilment of other goods', 'one fulfilment', ({ sale }) => sale.fulfilments[0].lines[0].line++],
  ['a fulfilment under another number', 'one fulfilment', ({ sale }) => (sale.fulfilments[0].numbers = ['1Z-OTHER'])],
  [
    'an echo that changed the order',
    'echo',
    ({ events, sold }) => events.filter(({ order_id }) => order_id === sold.id).map((one) => (one.actor = 'shopify')),
  ],
  ['a lost mail', 'tracking mail', ({ mails, mail }) => remove(mails, mail)],
  [
    'a second mail under another id',
    'tracking mail',
    ({ mails, mail }) => double(mails, mail, { messageId: '<other>' }),
  ],
  ['an event that the feed skipped', 'feed reader', ({ feed, own }) => remove(feed, own(feed)[3])],
  ['an event that the feed repeated', 'feed reader', ({ feed, own }) => double(feed, own(feed)[3])],
  ['an event that the feed gave late', 'feed reader', ({ feed, own }) => feed.push(...remove(feed, own(feed)[3]))],
  ['an event that the projection got twice', 'projection', ({ tally, own }) => own(tally)[0].seqs.push(2)],
  ['an event that the projection missed', 'projection', ({ tally, own }) => own(tally)[0].seqs.pop()],
  ['units that the projection counted twice', 'projection', ({ tally, own }) => (own(tally)[0].units_shipped *= 2)],
  ['a 500', 'crashed', ({ replies }) => replies.push({ ...replies[0], status: 500 })],
  ['a crash', 'crashed', ({ crashes }) => crashes.push('waybill worker ended with 1')],
];

test('the checker finds nothing in a sound run', () => {
  expect(findings(sound)).toEqual([]);
  expect(findings(specimen().evidence)).toEqual([]);
});

test.each(damages)('the checker finds %s, under its rule "%s"', (_, rule, inflict) => {
  const damaged = specimen();
  inflict(damaged);
  const broken = Object.entries(check(damaged.evidence)).filter(([, found]) => found.length > 0);
  expect(broken.map(([name]) => name)).toContainEqual(expect.stringContaining(rule));
});

test("the checker imports none of Waybill's code", () => {
  const files = readdirSync('test/faults/checker').filter((file) => !file.endsWith('.test.ts'));
  const source = files.map((file) => readFileSync(`test/faults/checker/${file}`, 'utf8')).join();
  const outside = [...source.matchAll(/ from '(?!node:|\.\/)(.*)'/g)].map(([, specifier]) => specifier);
  expect(outside).toEqual(['../../support/database.ts']);
});
