import * as v from 'valibot';
import { z } from 'zod';
import { orderWorkflow, PermanentFailure } from '../../apps/api/index.ts';
import { paymentFor } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const seen = [];
const aborted = [];

async function lookUp({ metadata }) {
  if (metadata.stock === 'throws') throw new Error('The stock service is down.');
  if (metadata.stock === 'hangs') await new Promise(() => undefined);
}

const workflow = orderWorkflow.extend({
  states: ['wrapping'],
  hooks: ['print_card'],
  events: {
    advance_order: [
      { from: 'placed', to: 'paid', validatesWith: [lookUp] },
      { from: 'wrapping', to: 'paid', data: v.strictObject({ ribbons: v.number() }) },
    ],
    wrap: [
      {
        from: 'paid',
        to: 'wrapping',
        data: z.looseObject({ greeting: z.string().max(20) }),
        onTransition: 'print_card',
      },
    ],
  },
});

const waybill = useWaybill({
  workflows: [workflow],
  gateTimeoutMs: 500,
  hooks: {
    pick_list: ({ order }) => ({ bins: order.lines.length }),
    print_card: {
      timeoutMs: 300,
      retry: { attempts: 2, firstDelayMs: 1 },
      async run(context) {
        const { event, signal, id } = context;
        seen.push(context);
        if (event.data.greeting === 'refuse') throw new PermanentFailure('No such card.');
        if (event.data.greeting === 'hang')
          await new Promise(() => signal.addEventListener('abort', () => aborted.push(id)));
      },
    },
  },
});

const wrap = async (data) =>
  waybill.api.send(await waybill.api.orderIn('paid'), { event: 'wrap', data }, { prefer: 'wait=10' });

describe("a team's own event", () => {
  it('is checked by its schema, whichever library made it, in the language asked for', async () => {
    const { api } = waybill;
    expect((await wrap({ greeting: 'x'.repeat(21) })).body.errors).toEqual({
      greeting: ['is too long (maximum is 20 characters)'],
    });
    const { body: order } = await wrap({ greeting: 'Hello' });
    const { body } = await api.send(
      order,
      { event: 'advance_order', data: { ribbons: 'two' } },
      { 'accept-language': 'de' },
    );
    expect([body.details, body.errors.ribbons]).toEqual([
      { ribbons: [{ error: 'not_a_number' }] },
      [expect.stringContaining('Zahl')],
    ]);
    expect((await api.move(order, 'advance_order', { ribbons: 2 })).state).toBe('paid');
  });

  it("cannot overwrite the event's own keys", async () => {
    expect((await wrap({ greeting: 'Hello', to: 'received' })).body.errors).toEqual({ to: ['is reserved'] });
  });

  it('keeps its data beside the log, where erasure reaches it', async () => {
    await wrap({ greeting: 'For dear Aunt' });
    const holding = (table) => waybill.sql(`SELECT seq FROM waybill.${table} WHERE data::text LIKE '%dear Aunt%'`);
    expect([(await holding('events')).length, (await holding('personal_data')).length]).toEqual([0, 1]);
  });

  it('shows in the workflows, OpenAPI, the filters and the refusals', async () => {
    const { api } = waybill;
    const [described] = (await api.get('/v1/workflows')).body.data;
    expect(described.transitions.find(({ event }) => event === 'wrap')).toMatchObject({
      hooks: ['print_card'],
      data: { properties: { greeting: { maxLength: 20 } } },
    });
    const operation = (await api.get('/openapi.json')).body.paths['/v1/orders/{id}/transitions'].post;
    const { event, data } = operation.requestBody.content['application/json'].schema.properties;
    expect([event.enum, JSON.stringify(data)]).toEqual([
      expect.arrayContaining(['wrap']),
      expect.stringContaining('greeting'),
    ]);
    expect((await api.get('/v1/orders?state=wrapping')).status).toBe(200);
    expect((await api.send(await api.orderIn('paid'), { event: 'resume' })).body.possible_events).toContain('wrap');
  });
});

describe('an async gate', () => {
  it.each(['throws', 'hangs'])('that %s writes nothing, and the caller is told to try again', async (stock) => {
    const { api } = waybill;
    const order = await api.place({ metadata: { stock } });
    const command = { event: 'advance_order', data: paymentFor(order) };
    const key = { 'idempotency-key': order.id };
    const { status, headers, body } = await api.send(order, command, key);
    expect([status, headers.get('retry-after'), body.detail]).toEqual([503, '1', expect.stringContaining('try again')]);
    expect([(await api.events(order)).length, await api.hooks(order)]).toEqual([1, []]);

    await api.patch(`/v1/orders/${order.id}`, { metadata: null });
    expect((await api.send(order, command, key)).body.state).toBe('paid');
  });
});

describe("a team's own hook", () => {
  it('replaces a built-in one', async () => {
    expect(await waybill.api.hooks(await waybill.api.orderIn('paid'))).toMatchObject([
      { hook: 'pick_list', result: { bins: 1 } },
    ]);
  });

  it('gets the order, the event, one id and a signal, under its own timeout and retry policy', async () => {
    const { body: order } = await wrap({ greeting: 'hang' });
    const hook = await eventually(async () => {
      const [, card] = await waybill.api.hooks(order);
      expect(card).toMatchObject({ status: 'dead', attempts: 2, error: 'Timed out after 300 ms.' });
      return card;
    });
    const context = {
      id: hook.id,
      order: { id: order.id },
      event: { type: 'order.wrapping', data: { greeting: 'hang' } },
    };
    expect(seen.filter(({ id }) => id === hook.id)).toMatchObject([
      { ...context, attempt: 1 },
      { ...context, attempt: 2 },
    ]);
    expect(aborted).toEqual([hook.id, hook.id]);
  });

  it('gives up at once on a permanent failure', async () => {
    const { body: order } = await wrap({ greeting: 'refuse' });
    expect((await waybill.api.hooks(order))[1]).toMatchObject({ status: 'dead', attempts: 1, error: 'No such card.' });
  });

  const kept = useCleanUp();
  it('must have a function, or the start fails and names it', async () => {
    await expect(kept(startWaybill({ database: waybill.databaseUrl, workflows: [workflow] }))).rejects.toThrow(
      'the hook "print_card" has no function',
    );
  });
});
