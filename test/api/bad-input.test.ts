import { connect } from 'node:net';
import { anOrder } from '../support/api.ts';
import { footprint, replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();

const line = { name: 'Teapot', quantity: 1, unit_price: 1 };
const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
const withField = (name: string, json: string) => `${JSON.stringify(anOrder()).slice(0, -1)},"${name}":${json}}`;

async function expectRefusal(send: () => Promise<{ status; headers; body }>, status: number, code: string) {
  const before = await footprint(waybill);
  const { headers, body, ...reply } = await send();
  expect([reply.status, body.status, body.code]).toEqual([status, status, code]);
  expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(await footprint(waybill)).toEqual(before);
  return body;
}

/** For what `fetch` would not send. */
async function raw(request: string) {
  const socket = connect(Number(new URL(waybill.api.url).port), '127.0.0.1');
  socket.write(request);
  let reply = '';
  for await (const chunk of socket) if ((reply += chunk).endsWith('}')) break;
  return reply;
}

describe('a body', () => {
  it.each([
    ['is empty', ''],
    ['is cut off', '{"currency":'],
    ['has a trailing comma', '{"currency":"USD",}'],
    ['is not UTF-8', Buffer.from(JSON.stringify(anOrder({ reference: 'é' })), 'latin1')],
  ])('gets a 400 when it %s', async (_, body) => {
    await expectRefusal(() => waybill.api.post('/v1/orders', body), 400, 'malformed_request');
  });

  it.each([
    { 'content-type': 'application/x-www-form-urlencoded' },
    { 'content-type': 'application/json; charset=utf-16' },
    { 'content-encoding': 'gzip' },
  ])('gets a 415 with %j', async (headers) => {
    await expectRefusal(() => waybill.api.post('/v1/orders', anOrder(), headers), 415, 'unsupported_media_type');
  });

  it.each([
    ['null', 'null', 'base'],
    ['a list', '[]', 'base'],
    ['a NUL in a value', withField('reference', '"a\\u0000"'), 'reference'],
    ['a NUL in a key', withField('metadata', '{"a\\u0000":1}'), 'metadata'],
    ['half a pair', withField('customer', '{"name":"\\ud83d"}'), 'customer.name'],
    ['a number past a double', withField('metadata', '{"n":1e999}'), 'metadata.n'],
    ['an unknown field deep down', withField('customer', '{"age":3}'), 'customer.age'],
    ['a field named __proto__', withField('__proto__', '{"state":"paid"}'), '__proto__'],
    ['a day that does not exist', withField('occurred_at', '"2025-02-30T00:00:00Z"'), 'occurred_at'],
    ['a time without a zone', withField('occurred_at', '"2025-02-03T00:00:00"'), 'occurred_at'],
    ['a time past the year 9999', withField('occurred_at', '"9999-12-31T23:59:59-23:00"'), 'occurred_at'],
    ['metadata 11 deep', withField('metadata', nested(11)), 'metadata'],
    ['metadata 100,000 deep', withField('metadata', nested(100_000)), 'metadata'],
    ['metadata over 64 KiB', withField('metadata', `{"a":"${'é'.repeat(33_000)}"}`), 'metadata'],
    ['2,001 lines', withField('lines', JSON.stringify(Array(2001).fill({}))), 'lines'],
  ])('gets a 422 that names the field for %s', async (_, json, attribute) => {
    const body = await expectRefusal(() => waybill.api.post('/v1/orders', json), 422, 'validation_failed');
    expect(Object.keys(body.errors)).toEqual([attribute]);
  });

  it('gets a reason for each of 2,000 wrong lines', async () => {
    const { body } = await waybill.api.post('/v1/orders', anOrder({ lines: Array(2000).fill({ title: 'Teapot' }) }));
    expect(body.full_messages).toHaveLength(8000);
  });

  it('is taken with 2,000 lines in over 2 MB, and with metadata 10 deep', async () => {
    const lines = Array(2000).fill({ ...line, name: 'n'.repeat(1000), sku: 's'.repeat(100) });
    const order = await waybill.api.orderIn('paid', { lines, metadata: JSON.parse(nested(10)) });
    expect(order.lines).toHaveLength(2000);
  });

  it('gets a 413 past 4 MiB, before it is sent when its length is declared', async () => {
    const head = `POST /v1/orders HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer ${waybill.api.key}\r\nContent-Type: application/json`;
    const size = 4 * 1024 * 1024 + 1;
    expect(await raw(`${head}\r\nContent-Length: ${size}\r\n\r\n`)).toMatch(/^HTTP\/1.1 413[^]*"too_large"/);
    const chunk = `${size.toString(16)}\r\n${' '.repeat(size)}`;
    expect(await raw(`${head}\r\nTransfer-Encoding: chunked\r\n\r\n${chunk}`)).toMatch(/^HTTP\/1.1 413/);
  });

  const unknownFields = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, 0]));
  it.each([
    ['60,000 unknown fields', () => anOrder(unknownFields(60_000))],
    ['40 unknown fields on each line', () => anOrder({ lines: Array(2000).fill({ ...line, ...unknownFields(40) }) })],
    ['60,000 NULs', () => anOrder({ metadata: { list: Array(60_000).fill('\0') } })],
    ['many NULs under a long key', () => anOrder({ metadata: { ['k'.repeat(20_000)]: Array(200).fill('\0') } })],
    ['an unknown field with a long name', () => anOrder({ ['k'.repeat(2_000_000)]: 1 })],
  ])('gets a refusal of bounded size for %s', async (_, order) => {
    const { status, headers } = await waybill.api.post('/v1/orders', order());
    expect(status).toBe(422);
    expect(Number(headers.get('content-length'))).toBeLessThan(2_500_000);
  });

  it('keeps odd but lawful text and keys as they came', async () => {
    const name = `📦 👩‍👩‍👧 ע \\u0000 '); DROP TABLE orders; -- <b> \u2028\n`;
    const json = withField('metadata', '{"__proto__":{"polluted":true},"constructor":null,"":[],"📦":1.5e-7}');
    const { body } = await waybill.api.post('/v1/orders', `\ufeff${json}`);
    await waybill.api.patch(`/v1/orders/${body.id}`, { customer: { name }, metadata: { more: 1 } });
    const stored = await waybill.api.order(body);
    expect(stored.customer.name).toBe(name);
    expect(JSON.stringify(stored.metadata)).toBe(JSON.stringify({ ...JSON.parse(json).metadata, more: 1 }));
    expect(JSON.stringify(await replayed(waybill, body))).toBe(JSON.stringify(stored));
    expect({}).not.toHaveProperty('polluted');
  });
});

describe('a path, a query or a header', () => {
  const nobody = '00000000-0000-7000-8000-000000000000';
  it.each([
    ['/v1/orders/1', 404, 'not_found'],
    ['/v1/orders/%00/events', 404, 'not_found'],
    [`/v1/orders/${nobody}/hooks`, 404, 'not_found'],
    [`/v1/hooks/${nobody}-99999999999`, 404, 'not_found'],
    ['/v2/orders', 404, 'not_found'],
    ['/v1/orders/%ff', 400, 'malformed_request'],
    ['/v1/orders?q=%ed%a0%bd', 400, 'malformed_request'],
    ['/v1/orders?after=nonsense', 400, 'malformed_request'],
    ['/v1/hooks?after=1', 400, 'malformed_request'],
    ['/v1/workflows?after=-1', 400, 'malformed_request'],
    ['/v1/orders?reference=a%00', 422, 'validation_failed'],
    ['/v1/orders?a%00=1', 422, 'validation_failed'],
    ['/v1/orders?state[a]=paid', 422, 'validation_failed'],
  ])('%s gets a %d', async (path, status, code) => {
    await expectRefusal(() => waybill.api.get(path), status, code);
  });

  it.each(['""', 'k'.repeat(256)])('gets a 400 for an idempotency key that is empty or too long: %#', async (key) => {
    const send = () => waybill.api.post('/v1/orders', anOrder(), { 'idempotency-key': key });
    await expectRefusal(send, 400, 'malformed_request');
  });

  it.each([
    ['a NUL in a header', 'GET /healthz HTTP/1.1\r\nHost: a\0b\r\n\r\n', 400, 'malformed_request'],
    ['20 KB of query', `GET /healthz?${'a'.repeat(20_000)} HTTP/1.1\r\nHost: test\r\n\r\n`, 413, 'too_large'],
  ])('gets a problem document from below Express for %s', async (_, request, status, code) => {
    const [head, body] = (await raw(request)).split('\r\n\r\n');
    expect(head).toMatch(new RegExp(`^HTTP/1.1 ${status}[^]*application/problem\\+json`));
    expect(JSON.parse(body)).toMatchObject({ status, code });
  });
});
