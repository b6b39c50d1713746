/* eslint-disable @typescript-eslint/no-explicit-any -- the OpenAPI files are walked as they come */
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import yaml from 'js-yaml';
import { Carriers } from '../../libs/fulfilment/carriers/carriers.ts';
import { anOrder } from '../../libs/fulfilment/fixtures/order.ts';
import { inNewYork, newYork, upsCarrier, withUps } from '../../libs/fulfilment/fixtures/settings.ts';
import { shippingLabel } from '../../libs/fulfilment/hooks/shipping-label.ts';
import { fulfilmentSettingsShape } from '../../libs/fulfilment/settings-shape.ts';
import { type Operation, type UpsRequest, UpsStandIn } from '../support/ups-stand-in.ts';

function load(name: string): any {
  return yaml.safeLoad(readFileSync(`${process.env.SAMPLES_DIR}/ups/${name}.yaml`, 'utf8'));
}
const [oauth, shipping, pickup, tracking] = ['OAuthClientCredentials', 'Shipping', 'Pickup', 'Tracking'].map(load);
const specs: Record<Operation, any> = {
  token: oauth,
  ship: shipping,
  recover: shipping,
  void: shipping,
  pickup,
  track: tracking,
};

// Where UPS's files contradict their own descriptions and examples, the description wins.
pickup.components.schemas.PickupCreationRequest_PickupDateInfo.properties.PickupDate = {
  type: 'string',
  pattern: '^\\d{8}$',
};
shipping.components.schemas.LabelRecovery_LabelSpecification_LabelImageFormat.properties.Code.minLength = 3;
shipping.components.schemas.LabelRecoveryRequest.required = ['Request'];
shipping.components.schemas.LabelRecoveryRequest.oneOf = [
  { required: ['TrackingNumber'] },
  { required: ['ReferenceValues'] },
];
const { schemas } = shipping.components;
for (const name of ['COD_CODAmount', 'PackageServiceOptions_COD_CODAmount']) {
  // The files want five characters exactly, and describe amounts from 0.01 to 50000.00.
  Object.assign(schemas[name].properties.MonetaryValue, { minLength: 4, maxLength: 8 });
}
schemas.Product_ProductIdentifier.items = { type: 'object', properties: schemas.Product_ProductIdentifier.properties };

/** Refuses unknown fields too, and reads a list's `maximum` and lengths as UPS means them: of its items. */
function tighten(schema: any): void {
  if (typeof schema !== 'object' || schema === null) return;
  if (schema.type === 'object' && schema.properties) schema.additionalProperties = false;
  if (schema.type === 'array' && schema.maximum) schema.maxItems = schema.maximum;
  if (schema.type === 'array' && schema.maxLength)
    Object.assign(schema.items, { minLength: 1, maxLength: schema.maxLength });
  Object.values(schema).forEach(tighten);
}
[oauth, shipping, pickup].forEach(tighten);

const ajv = new Ajv({ strict: false, allErrors: true, validateSchema: false, validateFormats: false });
for (const [operation, { components }] of Object.entries(specs)) ajv.addSchema({ components }, operation);

function violations({ operation, method, path, headers, body }: UpsRequest): string[] {
  const spec = specs[operation];
  const prefix = spec.servers ? new URL(spec.servers[0].url).pathname.replace(/\/$/, '') : '';
  const template = Object.keys(spec.paths).find(
    (each) =>
      new RegExp(`^${prefix}${each.replace(/\{\w+\}/g, '[^/]+')}$`).test(path) &&
      spec.paths[each][method.toLowerCase()],
  );
  if (!template) return [`${method} ${path} is not described`];

  const { parameters = [], requestBody } = spec.paths[template][method.toLowerCase()];
  const found: string[] = parameters
    .filter((each: any) => each.in === 'header' && each.required && !headers[each.name.toLowerCase()])
    .map((each: any) => `the header ${each.name} is missing`);
  if (!requestBody) return found;

  const { schema } = requestBody.content[headers['content-type'] ?? ''];
  const validate = ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', `"${operation}#/`)));
  if (validate(body)) return found;
  return [...found, `${operation}: ${ajv.errorsText(validate.errors)}`];
}

const { signal } = new AbortController();
const paris = {
  company: 'Thé',
  name: 'Quai',
  line1: '1 Rue de Rivoli',
  city: 'Paris',
  postal_code: '75001',
  country: 'FR',
};
let ups: UpsStandIn;
beforeEach(async () => void (ups = await UpsStandIn.start()));
afterEach(() => ups.stop());

it.each([
  ['within the US', newYork.address, anOrder().shipping_address],
  [
    'from the US to Canada',
    newYork.address,
    { line1: '1 Rue Peel', city: 'Montréal', region: 'Québec', postal_code: 'H3Z 2Y7', country: 'CA' },
  ],
  ['from the US to France', newYork.address, paris],
  ['from the US to Guam', newYork.address, { ...anOrder().shipping_address, region: 'GU', postal_code: '96910' }],
  [
    'from the US to Puerto Rico',
    newYork.address,
    { ...anOrder().shipping_address, region: 'PR', postal_code: '00930' },
  ],
  ['from France to the US', paris, anOrder().shipping_address],
  ['from the US to Hong Kong', newYork.address, { line1: '1 Nathan Road', region: 'Kowloon', country: 'HK' }],
  [
    'within France, with every field full',
    paris,
    { ...paris, name: 'n'.repeat(35), line1: 's'.repeat(105), city: 'c'.repeat(30) },
  ],
  ['from France to Ireland', paris, { line1: '8 Quay Road', city: 'Cork', region: 'Co. Cork', country: 'IE' }],
])("keeps to UPS's OpenAPI files in every request for a shipment %s", async (_, address, shipping_address) => {
  const carrier = upsCarrier(ups, { warehouse: { ...newYork, address } });
  const lines = [{ sku: 's'.repeat(40), name: 'Tea '.repeat(40), quantity: 1, unit_price: 1, discount: 0 }];
  const order = anOrder({ shipping_address, lines, parcels: [{ weight_grams: 1 }, { weight_grams: 68_000 }] });
  const reference = 'r'.repeat(35);

  const label = await carrier.ship({ order, parcels: order.parcels }, reference, signal);
  await carrier.ship({ order, parcels: order.parcels }, reference, signal);
  await carrier.recover(reference, signal);
  await carrier.bookPickup?.(
    { date: '2026-03-03', ready_at: '09:00', close_at: '17:00' },
    { order, parcels: order.parcels },
    signal,
  );
  await carrier.track(label.tracking_number, signal);
  await carrier.void(label.tracking_number, signal);

  expect(new Set(ups.requests.map(({ operation }) => operation))).toEqual(new Set(Object.keys(specs)));
  expect(ups.requests.flatMap(violations)).toEqual([]);
});

it.each([
  ['in the US', newYork.address, anOrder()],
  ['in France', paris, anOrder({ shipping_address: paris, currency: 'EUR' })],
])('keeps to them with cash on delivery, ZPL and a free pickup %s', async (_, address, order) => {
  const carrier = upsCarrier(ups, {
    warehouse: { ...newYork, address },
    labelFormat: 'zpl',
    ups: { freePickup: true },
  });
  const shipment = { order, parcels: order.parcels, collect: 123_456 };
  const { document } = await carrier.ship(shipment, 'r', signal);
  await carrier.bookPickup?.({ date: '2026-03-03', ready_at: '09:00', close_at: '17:00' }, shipment, signal);
  expect(await carrier.recover('r', signal)).toMatchObject([{ document: { ...document, format: 'zpl' } }]);
  expect(JSON.stringify(ups.received('ship')[0]?.body)).toContain('"MonetaryValue":"1234.56"');
  expect(ups.requests.flatMap(violations)).toEqual([]);
});

const size = { length_mm: 100, width_mm: 2700, height_mm: 100 };
const lodz = { name: 'Żaneta', line1: 'Piotrkowska 1', city: 'Łódź', postal_code: '90-001', country: 'PL' };

it.each([
  ['within the US', newYork.address, anOrder().shipping_address, undefined],
  [
    'from Puerto Rico',
    newYork.address,
    { ...anOrder().shipping_address, region: 'PR', postal_code: '00930' },
    undefined,
  ],
  ['from Poland to France', paris, lodz, 'pol'],
])(
  "keeps to them with a size, another warehouse's address and a return %s",
  async (_, address, shipping_address, CharacterSet) => {
    const carrier = upsCarrier(ups, { labelFormat: 'zpl' });
    const lines = [{ name: 'Tea '.repeat(40), quantity: 1, unit_price: 1, discount: 0 }];
    const warehouse = { ...inNewYork, name: 'second', address };
    const shipment = {
      order: anOrder({ shipping_address, lines }),
      parcels: [{ weight_grams: 500, ...size }],
      warehouse,
    };
    await carrier.ship(shipment, 'r', signal);
    await carrier.shipReturn({ ...shipment, return: 1 }, 'r-R1', signal);
    expect(await carrier.recover('r-R1', signal)).toMatchObject([{ document: { format: 'gif' } }]);

    const Package = [{ Dimensions: { Length: address === paris ? '270' : '107' } }];
    expect(ups.received('ship').map(({ body }) => body.ShipmentRequest)).toMatchObject([
      { Shipment: { Package, Shipper: { Address: { City: address.city } } } },
      { Shipment: { Package, ReturnService: { Code: '9' }, ShipTo: { Address: { City: address.city } } } },
    ]);
    expect(ups.received('ship')[0]?.body.ShipmentRequest.LabelSpecification.CharacterSet).toBe(CharacterSet);
    expect(ups.requests.flatMap(violations)).toEqual([]);
  },
);

it('leaves exactly one label after a 429, an expired token and a timeout, with every request valid', async () => {
  const uncertain: string[] = [];
  const hook = shippingLabel(
    new Carriers(fulfilmentSettingsShape.parse(withUps(ups, { ups: { timeoutMs: 1000 } })), undefined as never),
    async (_, reference) => void uncertain.push(reference),
  );
  const attempt = async (attempt: number) =>
    hook.run({ order: anOrder(), attempt, input: { reference: 'r' }, signal } as never);
  ups.play('ship', { status: 429 }, 'lose_reply');

  await expect(attempt(1)).rejects.toThrow('HTTP 429');
  ups.expireTokens();
  await expect(attempt(2)).rejects.toThrow('no reply in 1000 ms');
  const label = await attempt(3);
  expect(uncertain).toContain('r');

  expect(ups.liveLabels()).toEqual([label.tracking_number]);
  expect(ups.requests.flatMap(violations)).toEqual([]);
});

it('notices a request that breaks the files', async () => {
  const order = anOrder({ shipping_address: { ...paris, city: 'c'.repeat(31), line1: 's'.repeat(106) } });
  await upsCarrier(ups).ship({ order, parcels: order.parcels }, 'r', signal);
  expect(ups.requests.flatMap(violations).join()).toMatch(
    /AddressLine must NOT have more than 3 items.*City must NOT have more than 30/,
  );
});
