import { compile, type JSONSchema } from 'json-schema-to-typescript';
import { commandBodies, withoutNulls } from './command-bodies.ts';
import { bodyOf, queryOf, replyOf } from './document.ts';
import { changed, mapChildren, partOf, type Schema } from './schema.ts';

const itemOf = (operation: string): Schema => partOf(replyOf(operation), 'data');

const order = replyOf('getOrder');
const newOrder = bodyOf('placeOrder');
const hook = replyOf('getHook');
const workflow = itemOf('listWorkflows');
const report = replyOf('importOrders');
const PAGING = ['limit', 'after'];

/** Each type of the client, and where the document has it. Wherever else that schema occurs, it goes by this name. */
const TYPES: Record<string, Schema> = {
  Order: order,
  Customer: partOf(order, 'customer'),
  Address: partOf(order, 'shipping_address'),
  Line: partOf(order, 'lines'),
  PaymentTerms: partOf(order, 'payment_terms'),
  RecordedPayment: partOf(order, 'payments'),
  OrderShipment: partOf(order, 'shipments'),
  Hold: partOf(order, 'holds'),
  OrderReturn: partOf(order, 'returns'),
  Units: partOf(partOf(order, 'shipments'), 'lines'),
  NewOrder: newOrder,
  NewLine: partOf(newOrder, 'lines'),
  OrderFilter: changed(queryOf('listOrders', ...PAGING), {
    types: { ids: ['string[]', 'Only the orders with these ids.'] },
  }),
  ListedShipment: itemOf('listShipments'),
  ShipmentFilter: queryOf('listShipments', ...PAGING),
  BatchKind: partOf(bodyOf('printDocuments'), 'kind'),

  Command: changed(withoutNulls(bodyOf('transitionOrder')), {
    types: { event: 'string', to: 'string', data: 'JsonObject' },
  }),
  NextTransition: itemOf('listNextTransitions'),
  ...Object.fromEntries(commandBodies.map(({ type, schema }) => [type, schema])),

  // The optional fields came after 0.1.0, so a program that makes such an object may lack them.
  Workflow: changed(workflow, {
    optional: ['meanings', 'commands', 'own_commands'],
    types: { meanings: 'Record<string, string[] | undefined>' },
  }),
  Transition: partOf(workflow, 'transitions'),
  Hook: changed(hook, { optional: ['shipment'] }),
  HookStatus: partOf(hook, 'status'),

  OrderEvent: itemOf('listEvents'),
  EventFilter: queryOf('listEvents', ...PAGING, 'sort'),
  Verification: replyOf('verifyOrder'),
  Overview: replyOf('getOverview'),
  StateTimes: replyOf('getStateTimes'),
  StateTimesFilter: queryOf('getStateTimes'),
  LongestWaits: replyOf('getLongestWaits'),
  LongestWaitsFilter: queryOf('getLongestWaits'),
  Balance: itemOf('listBalances'),
  Receivables: itemOf('listReceivables'),
  Currency: itemOf('listCurrencies'),
  CarrierInfo: itemOf('listCarriers'),
  CarrierRate: itemOf('listRates'),

  ImportSettings: changed(queryOf('importOrders'), {
    types: {
      map: [
        'Record<string, string>',
        "The file's heading for each of our fields, such as `{ reference: 'Order No' }`.",
      ],
      status: [
        'Record<string, string>',
        "The state that each of the file's own statuses means, such as `{ Shipping: 'shipped' }`.",
      ],
      ignore: ['string[]', 'Headings of columns that are to stay unread.'],
    },
  }),
  ImportReport: report,
  ImportPreview: partOf(report, 'preview'),
  InboundDelivery: itemOf('listInboundDeliveries'),

  Shop: replyOf('getShop'),
  NewShop: bodyOf('createShop'),
  ShopTest: replyOf('testShop'),
  Warehouse: replyOf('getWarehouse'),
  NewWarehouse: bodyOf('createWarehouse'),
  WarehouseTest: replyOf('testWarehouse'),
  Rule: replyOf('getRule'),
  NewRule: bodyOf('createRule'),
  RuleField: itemOf('listRuleFields'),
  MailPreview: replyOf('previewMail'),
  RuleRehearsal: replyOf('rehearseRule'),
  SettingChange: itemOf('listRuleChanges'),

  Caller: replyOf('getCaller'),
  Role: partOf(replyOf('getCaller'), 'role'),
  ApiKey: itemOf('listKeys'),
  NewApiKey: bodyOf('createKey'),
  StaffMember: replyOf('getStaff'),
  NewStaffMember: bodyOf('addStaff'),
  StaffChanges: bodyOf('updateStaff'),
  SignInWays: replyOf('getSignIn'),
  WebhookEndpoint: replyOf('getWebhookEndpoint'),
  NewWebhookEndpoint: changed(bodyOf('createWebhookEndpoint'), { types: { event_types: 'string[]' } }),
  WebhookDelivery: replyOf('getWebhookDelivery'),
};

/** Programs put these into a `JsonObject`, which takes an alias and no interface. */
const ALIASES = ['Customer', 'Address', 'NewLine'];

const shapeOf = (schema: Schema): string =>
  JSON.stringify(schema, (key, value: unknown) =>
    key === 'description' && typeof value === 'string' ? undefined : value,
  );

const names = new Map(Object.entries(TYPES).map(([name, schema]) => [shapeOf(schema), name]));

function named(schema: Schema): Schema {
  const tsType = names.get(shapeOf(schema));
  if (!tsType) return mapChildren(schema, named);
  return { tsType, description: schema.description === TYPES[tsType]?.description ? undefined : schema.description };
}

export async function wireTypes(): Promise<string> {
  const declarations = Object.entries(TYPES).map(([name, { description, ...schema }]) => {
    const inner = mapChildren(schema, named);
    const whole = { ...(ALIASES.includes(name) ? { anyOf: [inner] } : inner), description };
    const options = { bannerComment: '', additionalProperties: false, format: false };
    return compile(JSON.parse(JSON.stringify(whole)) as JSONSchema, name, options);
  });
  const text = (await Promise.all(declarations)).join('\n');
  return `import type { Json, JsonObject } from './json.ts';\n\n${text}`;
}
