import { inspect } from 'node:util';
import { context, propagation, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { z } from 'zod';
import { defineCommand, orderWorkflow } from '../../apps/api/index.ts';
import { traceCommand, traceGates, traceHook } from '../../libs/engine/monitoring/spans.ts';
import { arrived } from '../shops/connected.ts';
import { anOrder, paymentFor, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { upload } from '../support/inbound.ts';
import { startWaybill, type TestWaybill } from '../support/waybill.ts';
import { WOO_KEYS, WooStandIn } from '../support/woocommerce-stand-in.ts';

/** Stands in every place where a person's data or a secret can be. */
const MARK = 'marked';
const exporter = new InMemorySpanExporter();
const ownSpan = (name: string) => trace.getTracer('team').startSpan(name).end();

async function stockGate({ metadata }, errors) {
  await Promise.resolve();
  ownSpan('ask stock');
  if (metadata.gate === 'refuses') for (const type of [MARK, `Ask ${MARK}`, 'out_of_stock']) errors.add(MARK, type);
  if (metadata.gate === 'throws') throw Object.assign(new RangeError(MARK), { name: MARK, code: MARK });
  if (metadata.gate === 'hangs') await new Promise(() => undefined);
}

const workflow = orderWorkflow.extend({
  hooks: ['notify'],
  commands: {
    engrave: defineCommand({ data: z.object({ text: z.string() }), validatesWith: [stockGate], onCommand: 'notify' }),
  },
});
const impatient = orderWorkflow.extend({
  name: 'impatient',
  deadlines: { placed: { after: 1, event: 'cancel', data: { reason: MARK } } },
});
const notify = {
  retry: { firstDelayMs: 0 },
  run({ order, attempt, trace }) {
    ownSpan('send');
    if (order.metadata.hook === 'fails' && attempt === 1) throw new TypeError(`https://example.com/?key=${MARK}`);
    return { trace, to: MARK };
  },
};

class Bikes {
  readonly name = 'bikes';
  readonly #number = `${MARK}1`;
  async ship() {
    ownSpan('book bike');
    const document = { format: 'zpl', file: btoa(`^XA${MARK}^XZ`) };
    return { tracking_number: this.#number, tracking_numbers: [this.#number], document };
  }
}

const spans = () => exporter.getFinishedSpans();
const named = (name: string) => spans().filter((span) => span.name === name);
const idOf = (span) => span.spanContext().spanId;
const parentOf = (child) => spans().find((span) => idOf(span) === child.parentSpanContext?.spanId)?.name;

test('without an SDK, work is handed on as it is', () => {
  const [call, running, sent] = [{}, Promise.resolve({ id: '' }), {}];
  expect(traceGates(orderWorkflow)).toBeUndefined();
  expect(traceCommand('place', undefined, call, (same) => (expect(same).toBe(call), running))).toBe(running);
  expect(traceHook('', undefined, sent, (same) => same)).toBe(sent);
});

describe('with an SDK', () => {
  const shop = new WooStandIn();
  let waybill: TestWaybill;
  let api: TestWaybill['api'];
  const place = (metadata = {}, more = {}) =>
    api.place({ reference: `${MARK}-${crypto.randomUUID()}`, customer: { name: MARK }, metadata, ...more });
  const engrave = (order, headers = {}) =>
    api.ask(order, 'commands/engrave', { data: { text: MARK } }, { ...WAIT, 'x-request-id': MARK, ...headers });

  beforeAll(async () => {
    waybill = await startWaybill({
      workflows: [workflow, impatient],
      hooks: { notify },
      carrier: Object.freeze(new Bikes()),
      gateTimeoutMs: 1000,
      inbound: { woocommerce: { url: (await shop.start()).url, ...WOO_KEYS, pollEveryMs: 200 } },
    });
    api = await waybill.api.as('admin', MARK);
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  });
  afterAll(async () => {
    await waybill.stop();
    shop.stop();
    for (const global of [trace, context, propagation]) global.disable();
  });
  // Every test is also a test that no span holds a marked value, a key or an address.
  afterEach(() => {
    const held = spans().map(({ name, attributes, status, events, links }) => [
      name,
      attributes,
      status,
      events,
      links,
    ]);
    exporter.reset();
    const text = inspect(held, { depth: null, maxArrayLength: null, maxStringLength: null });
    expect(text).toContain('waybill.command');
    expect(text).not.toMatch(new RegExp([MARK, api.key, ...Object.values(WOO_KEYS), '127.0.0.1', 'Boston'].join('|')));
  });

  test("a gate and each attempt at a hook are under their command, and a team's spans under them", async () => {
    const order = await place({ hook: 'fails' });
    await engrave(order);
    await eventually(() => expect(named('hook notify')).toHaveLength(2));
    const [command] = named('command command.engrave');
    expect(command.parentSpanContext).toBeUndefined();
    expect(command.attributes).toEqual({
      'waybill.command': 'command.engrave',
      'waybill.order.id': order.id,
      'waybill.outcome': 'accepted',
    });
    expect(['gate stockGate', 'ask stock', 'hook notify', 'send'].flatMap(named).map(parentOf)).toEqual([
      ...[command.name, 'gate stockGate'],
      ...[command.name, command.name, 'hook notify', 'hook notify'],
    ]);
    const links = [{ context: { spanId: idOf(command) } }];
    expect(named('hook notify')).toMatchObject([
      { links, status: { code: SpanStatusCode.ERROR }, attributes: { 'error.type': 'TypeError' } },
      { links, status: { code: SpanStatusCode.UNSET }, attributes: { 'waybill.hook.attempt': 2 } },
    ]);
  });

  test("a request's trace is continued, and its hook passes it on from its own span", async () => {
    const [order, traceId, spanId] = [await place(), 'a'.repeat(32), 'b'.repeat(16)];
    await engrave(order, { traceparent: `00-${traceId}-${spanId}-01`, tracestate: 'shop=7' });
    expect(named('command command.engrave')[0].parentSpanContext).toMatchObject({ traceId, spanId });
    expect((await api.hooks(order))[0].result.trace).toEqual({
      traceparent: `00-${traceId}-${idOf(named('hook notify')[0])}-01`,
      tracestate: 'shop=7',
    });
    expect((await api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
  });

  test('a trace that the caller does not sample has no spans, and is still passed on', async () => {
    const order = await place();
    await engrave(order, { traceparent: `00-${'c'.repeat(32)}-${'b'.repeat(16)}-00` });
    expect([...named('command command.engrave'), ...named('hook notify')]).toEqual([]);
    expect((await api.hooks(order))[0].result.trace.traceparent).toMatch(/^00-c{32}-\w{16}-00$/);
  });

  test("a library's command is under the app's active span", async () => {
    await trace.getTracer('app').startActiveSpan('checkout', async (span) => {
      await waybill.services.engine.orders.place(anOrder(), { actor: MARK, dryRun: true });
      span.end();
    });
    const [command] = named('command place');
    expect([parentOf(command), command.attributes['waybill.dry_run']]).toEqual(['checkout', true]);
  });

  test.each([
    ['refuses', { 'waybill.outcome': 'refused', 'waybill.reasons': ['other', 'out_of_stock'] }, 'validation_failed'],
    ['throws', { 'error.type': 'RangeError' }, 'unavailable'],
    ['hangs', { 'error.type': 'unfinished' }, 'unavailable'],
  ])('a gate that %s says so', async (gate, attributes, outcome) => {
    await engrave(await place({ gate }));
    expect(named('gate stockGate')).toMatchObject([{ attributes }]);
    const code = outcome === 'unavailable' ? SpanStatusCode.ERROR : SpanStatusCode.UNSET;
    expect(named('command command.engrave')).toMatchObject([
      { attributes: { 'waybill.outcome': outcome }, status: { code } },
    ]);
  });

  test('what a caller makes up is in no span, and a list of next transitions has none', async () => {
    const order = await place();
    await api.send({ id: MARK }, { event: 'cancel' });
    await api.send(order, { event: MARK, to: MARK });
    await api.ask(order, `commands/${MARK}`, {});
    await api.get(`/v1/orders/${order.id}/transitions`);
    expect(named('command transition').map(({ attributes }) => attributes['waybill.outcome'])).toEqual([
      'not_found',
      'validation_failed',
    ]);
    expect(named('gate PaymentValidator')).toEqual([]);
  });

  test("an inline hook and a call to a team's carrier have spans, and so has an erasure", async () => {
    const order = await place();
    await api.move(order, 'advance_order', paymentFor(order));
    const [[command], [hook]] = [named('command transition'), named('hook pick_list')];
    expect(hook.links).toMatchObject([{ context: { spanId: idOf(command) } }]);
    expect(spans().indexOf(hook)).toBeLessThan(spans().indexOf(command));
    expect(named('gate PaymentValidator')[0].attributes).toEqual({
      'waybill.gate': 'PaymentValidator',
      'waybill.workflow': 'order',
      'waybill.event': 'advance_order',
      'waybill.outcome': 'passed',
    });
    await api.advanceTo(await api.order(order), 'received');
    expect(['carrier bikes ship', 'book bike'].flatMap(named).map(parentOf)).toEqual([
      'hook shipping_label',
      'carrier bikes ship',
    ]);
    await waybill.services.engine.orders.erase(order.id);
    expect(named('command erase')).toHaveLength(1);
  });

  test('a deadline, an import and a shop have spans', async () => {
    await place({}, { workflow: 'impatient' });
    await upload(api, JSON.stringify([anOrder({ reference: MARK })]));
    await arrived(api, shop.add({ customer_note: MARK }).id);
    await eventually(() =>
      expect(['gate ReasonValidator', 'gate PaymentValidator'].flatMap(named).map(parentOf)).toEqual([
        'command deadline',
        'command shop_delivery',
      ]),
    );
    expect(named('command import')).toHaveLength(1);
    expect(named('shop woocommerce GET')[0].attributes).toEqual({
      'waybill.shop': 'woocommerce',
      'waybill.operation': 'GET',
      'http.response.status_code': 200,
    });
  });
});
