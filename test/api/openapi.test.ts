import { Validator } from '@seriousme/openapi-schema-validator';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { anOrder, paymentFor, WAIT } from '../support/api.ts';
import { useSteering } from '../support/steering.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const steering = useSteering(waybill);
const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true }));

let document;
beforeAll(async () => void (document = (await waybill.api.get('/openapi.json')).body));

/** The document leaves replies open to later fields. Closed here, so that a field that it lacks is noticed. */
const closed = (schema: object) =>
  JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value,
  );

function mismatches(schema: object, value: unknown) {
  const validate = ajv.compile(closed({ ...schema, components: { schemas: document.components.schemas } }));
  return validate(value) ? [] : validate.errors;
}

/** Sends a request, and checks the reply against the document, and the request too when it was accepted. */
async function exchange(method: string, path: string, id = '', sent?: object) {
  const { status, headers, body } = await waybill.api.request(method, path.replace('{id}', id), sent, WAIT);
  const { responses, requestBody } = document.paths[path][method.toLowerCase()];
  const { content } = status < 300 ? responses[status] : document.components.responses.Problem;
  expect([path, mismatches(content[headers.get('content-type').split(';')[0]].schema, body)]).toEqual([path, []]);
  if (sent && status < 300) expect(mismatches(requestBody.content['application/json'].schema, sent)).toEqual([]);
  return body;
}

it('is a valid OpenAPI 3.1 document, whose references resolve and whose operations have names of their own', async () => {
  const validator = new Validator();
  expect(await validator.validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(() => validator.resolveRefs()).not.toThrow();
  const names = Object.values(document.paths).flatMap((methods) =>
    Object.values(methods).map((one) => one.operationId),
  );
  expect(names).toEqual([...new Set(names)]);
});

it('describes the real requests and replies of an order from placed to received', async () => {
  const order = await exchange(
    'POST',
    '/v1/orders',
    '',
    anOrder({ reference: 'DOC', metadata: { a: [1] }, tax: null }),
  );
  const send = (event: string, data?: object) =>
    exchange('POST', '/v1/orders/{id}/transitions', order.id, { event, data });
  await exchange('PATCH', '/v1/orders/{id}', order.id, { customer: { phone: '555' } });
  expect((await send('advance_order')).status).toBe(422);
  expect((await send('resume')).status).toBe(409);
  await send('advance_order', paymentFor(order));
  await send('exception', { reason: 'A test' });
  await exchange('GET', '/v1/orders/{id}/transitions', order.id);
  await send('resume');
  await send('advance_order', { parcels: [{ weight_grams: 1 }], picked: [{ line: 0, quantity: 2 }] });
  const commands = Array(4).fill({ order_id: order.id, event: 'advance_order' });
  const { data } = await exchange('POST', '/v1/transitions', '', { commands });
  expect(data.map(({ status }) => status)).toEqual([200, 200, 200, 409]);

  const answersJson = (path: string) => document.paths[path].get?.responses[200]?.content['application/json']?.schema;
  const reads = Object.keys(document.paths).filter((path) => answersJson(path) && !/(?<!orders)\/\{/.test(path));
  expect(reads).toEqual(expect.arrayContaining(['/v1/orders/{id}/events', '/v1/ledger/balances', '/readyz']));
  for (const path of reads) await exchange('GET', path, order.id);
});

it('describes the real replies about hooks and keys', async () => {
  const order = await waybill.api.place();
  steering.kill(order, 'pick_list');
  const [{ id }] = await waybill.api.hooks(await waybill.api.advanceTo(order, 'paid'));
  await exchange('GET', '/v1/hooks/{id}', id);
  await exchange('POST', '/v1/hooks/{id}/retry', id);
  await exchange('POST', '/v1/hooks/{id}/skip', id);
  expect((await exchange('POST', '/v1/hooks/{id}/skip', id)).status).toBe(409);
  const key = await exchange('POST', '/v1/keys', '', { name: 'documented', role: 'viewer' });
  await exchange('DELETE', '/v1/keys/{id}', key.id);
});

it('refuses what the server refuses, and gives an example that the server takes', async () => {
  const { schema } = document.paths['/v1/orders'].post.requestBody.content['application/json'];
  for (const wrong of [{ lines: undefined }, { lines: [{ name: 'Teapot' }] }, { shipping: 0.5 }, { colour: 'red' }]) {
    expect(mismatches(schema, JSON.parse(JSON.stringify(anOrder(wrong))))).not.toEqual([]);
  }
  expect((await waybill.api.post('/v1/orders', schema.example)).status).toBe(201);
});
