import { z } from 'zod';
import { defineCommand, defineWorkflow, orderWorkflow } from '../../apps/api/index.ts';
import { allRoutes } from '../../apps/api/routes/index.ts';
import { isForPackers } from '../../libs/orders/index.ts';
import { type Api, paymentFor, succeeded, TWO_LINES, units } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

const workflow = orderWorkflow.extend({
  commands: { record_serial: defineCommand({ packers: true }), approve_discount: defineCommand() },
});

const own = defineWorkflow({
  name: 'own',
  version: 1,
  initial: 'new',
  states: ['new', 'released', 'boxed', 'gone', 'done', 'stuck', 'void', 'written_off'],
  meanings: { shipments_begin: 'released', assembled: 'boxed', shipped: 'gone', exception: 'stuck', cancelled: 'void' },
  events: {
    next: [
      { from: 'new', to: 'released' },
      { from: 'released', to: 'void', if: ({ reference }) => reference === 'VOID' },
      { from: 'released', to: 'boxed', data: z.looseObject({}) },
      { from: 'boxed', to: 'gone' },
      { from: 'gone', to: 'done' },
    ],
    unpack: [{ from: 'boxed', to: 'released' }],
    recall: [{ from: 'released', to: 'new' }],
    write_off: [{ from: 'boxed', to: 'written_off' }],
    stop: [{ from: 'boxed', to: 'stuck' }],
    go_on: [{ from: 'stuck', to: 'boxed' }],
  },
});

const waybill = useWaybill({ workflows: [workflow, own] });

/** Who gets past each route's door. A new route fails the test until it is listed here. */
const EXPECTED = {
  'nobody viewer packer operator admin': [
    'checkHealth',
    'checkReadiness',
    'finishSignIn',
    'getSignIn',
    'receiveShop',
    'receiveShopify',
    'receiveStripe',
    'receiveWooCommerce',
    'signOut',
    'startSignIn',
  ],
  'viewer packer operator admin': [
    'getBoxCodes',
    'getCaller',
    'getCommercialInvoice',
    'getOrder',
    'getPackingSlip',
    'getPickList',
    'getReturnLabel',
    'getShippingLabel',
    'getShop',
    'getWarehouse',
    'listShops',
    'listWarehouses',
    'getTrackingMail',
    'listCarriers',
    'listCurrencies',
    'listDocuments',
    'listEvents',
    'listNextTransitions',
    'listOrderEvents',
    'listOrderHooks',
    'listOrders',
    'listShipments',
    'listShippingMethods',
    'listWorkflows',
    'printDocuments',
    'streamEvents',
    'verifyOrder',
  ],
  'viewer operator admin': [
    'exportEvents',
    'exportOrders',
    'getHook',
    'getInboundDelivery',
    'getJournal',
    'getMetrics',
    'getOverview',
    'getStateTimes',
    'getLongestWaits',
    'getRule',
    'listRules',
    'listRuleFields',
    'listActors',
    'listBalances',
    'listHooks',
    'listInboundDeliveries',
    'listReceivables',
  ],
  'packer operator admin': [
    'commentOnOrder',
    'confirmLabel',
    'listRates',
    'reportBench',
    'sendCommand',
    'splitOrder',
    'transitionOrder',
    'transitionOrders',
  ],
  'operator admin': [
    'amendOrder',
    'applyInboundDelivery',
    'cancelReturn',
    'dismissInboundDelivery',
    'editOrder',
    'holdOrder',
    'importOrders',
    'moveShipment',
    'rehearseRule',
    'releaseHold',
    'tagOrder',
    'placeOrder',
    'receiveReturn',
    'recordPayment',
    'recordRefund',
    'requestReturn',
    'reshipShipment',
    'retryHook',
    'settleReturn',
    'skipHook',
  ],
  admin: [
    'addStaff',
    'createKey',
    'testShop',
    'testWarehouse',
    ...['Shop', 'Warehouse', 'Rule'].flatMap((kind) => [
      `create${kind}`,
      `update${kind}`,
      `delete${kind}`,
      `list${kind}Changes`,
    ]),
    'createWebhookEndpoint',
    'deleteWebhookEndpoint',
    'eraseInboundDelivery',
    'eraseOrder',
    'getStaff',
    'getWebhookDelivery',
    'getWebhookEndpoint',
    'listKeys',
    'listStaff',
    'listWebhookDeliveries',
    'listWebhookEndpoints',
    'removeStaff',
    'previewMail',
    'previewPackingSlip',
    'resendWebhookDelivery',
    'revokeKey',
    'rotateWebhookSecret',
    'updateStaff',
    'updateWebhookEndpoint',
  ],
};

it('lets each role call the routes that are listed for it, and no other', async () => {
  const callers: Record<string, object> = { nobody: {} };
  for (const role of ['viewer', 'packer', 'operator', 'admin'])
    callers[role] = { authorization: `Bearer ${(await waybill.api.as(role)).key}` };

  const found: Record<string, string> = {};
  for (const { name, method, path } of allRoutes(waybill.services)) {
    const admitted = [];
    for (const [role, headers] of Object.entries(callers)) {
      const url = waybill.api.url + path.replace(/\{\w+\}/g, 'none');
      const reply = await fetch(url, { method: method.toUpperCase(), headers: { ...headers }, redirect: 'manual' });
      await reply.body?.cancel();
      if (reply.status !== (role === 'nobody' ? 401 : 403)) admitted.push(role);
    }
    found[name] = admitted.join(' ');
  }
  const expected = Object.entries(EXPECTED).flatMap(([roles, names]) => names.map((name) => [name, roles]));
  expect(found).toEqual(Object.fromEntries(expected));
});

describe('a packer', () => {
  let packer: Api;
  beforeAll(async () => void (packer = await waybill.api.as('packer')));

  async function expectRefused(order, command: object, headers = {}) {
    const { version } = await waybill.api.order(order);
    expect((await packer.send(order, command, headers)).body).toMatchObject({ status: 403, code: 'forbidden' });
    expect((await waybill.api.order(order)).version).toBe(version);
  }

  it('splits, backorders and ships, and neither pays nor marks as received', async () => {
    const order = await waybill.api.place(TWO_LINES);
    await expectRefused(order, { event: 'advance_order', data: paymentFor(order) });
    await expectRefused(order, { event: 'advance_order' });
    await waybill.api.advanceTo(order, 'paid');
    await packer.tell(order, 'shipments', { lines: units([1, 2]) });
    const short = { event: 'advance_order', shipment: 1, data: { picked: units([0, 2]) } };
    expect((await packer.send(order, short)).status).toBe(422);
    await packer.tell(order, 'transitions', { ...short, data: { ...short.data, backorder: true } });
    const { shipments, total } = await packer.advanceShipment(order, 1, 'shipped');
    expect([shipments.map(({ state }) => state), total]).toEqual([['shipped', 'paid', 'paid'], order.total]);
    await expectRefused(order, { event: 'advance_order', shipment: 1 });
    await expectRefused(order, { event: 'cancel', shipment: 2, data: { reason: 'None left' } });
  });

  it('raises an exception, is offered nothing else than a packer may send, and does not resume', async () => {
    const order = await waybill.api.orderIn('paid');
    const offered = async () => (await packer.get(`/v1/orders/${order.id}/transitions`)).body.data.map(({ to }) => to);
    expect(await offered()).toEqual(['assembled', 'exception']);
    await packer.move(order, 'exception', { reason: 'Broken' });
    expect(await offered()).toEqual([]);
    await expectRefused(order, { event: 'resume' });
  });

  it('is refused each command of a bulk call by itself, in a dry run too', async () => {
    const [placed, paid] = [await waybill.api.place(), await waybill.api.orderIn('paid')];
    const commands = [
      { order_id: placed.id, event: 'advance_order', data: paymentFor(placed) },
      { order_id: paid.id, event: 'advance_order' },
      { order_id: paid.id, event: 'cancel', data: { reason: 'No' } },
    ];
    for (const query of ['?dry_run=true', '']) {
      const { data } = await succeeded(packer.post(`/v1/transitions${query}`, { commands }));
      expect(data.map(({ status }) => status)).toEqual([403, 200, 403]);
    }
  });

  it("gains nothing by repeating an operator's request with its idempotency key", async () => {
    const order = await waybill.api.place();
    const [cancel, key] = [{ event: 'cancel', data: { reason: 'No' } }, { 'idempotency-key': 'cancel' }];
    await succeeded(waybill.api.send(order, cancel, key));
    await expectRefused(order, cancel, key);
  });

  it("sends those of a team's commands that are open to packers", async () => {
    const order = await waybill.api.place();
    const statusOf = async (name) => (await packer.ask(order, `commands/${name}`, {})).status;
    expect(await Promise.all(['record_serial', 'approve_discount', 'none'].map(statusOf))).toEqual([200, 403, 404]);
  });

  it("goes by the meanings of a team's states", () => {
    const open = own.transitions.filter((one) => isForPackers(own, one)).map(({ from, to }) => `${from} ${to}`);
    expect(open).toEqual(['released boxed', 'boxed gone', 'boxed released', 'boxed stuck']);
  });

  it("neither cancels through a team's `if`, nor brings a payment in a transition's data", async () => {
    const released = async (reference) =>
      waybill.api.move(await waybill.api.place({ workflow: 'own', reference }), 'next');
    await expectRefused(await released('VOID'), { event: 'next' });
    const order = await released('OTHER');
    await expectRefused(order, { event: 'next', data: paymentFor(order) });
    expect((await packer.move(order, 'next', { shelf: 'A' })).state).toBe('boxed');
  });

  it('begins at `paid` in a workflow that does not say where shipments begin, and nowhere without that state', () => {
    const openIn = (second: string) => {
      const next = [
        { from: 'placed', to: second },
        { from: second, to: 'shipped' },
      ];
      const states = ['placed', second, 'shipped'];
      const plain = defineWorkflow({ name: 'plain', version: 1, initial: 'placed', states, events: { next } });
      return plain.transitions.filter((one) => isForPackers(plain, one)).map(({ to }) => to);
    };
    expect([openIn('paid'), openIn('approved')]).toEqual([['shipped'], []]);
  });
});
