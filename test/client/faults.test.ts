import { type Client, type ClientOptions, ConnectionError, createClient, ProblemError } from '#client';
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { eventually } from '../support/eventually.ts';
import {
  breakOff,
  hangUp,
  json,
  problem,
  type Reply,
  scriptedServer,
  type ScriptedServer,
  silence,
} from './scripted-server.ts';

const tea = { currency: 'EUR', lines: [{ name: 'Tea', quantity: 1, unit_price: 450 }] };
let server: ScriptedServer | undefined;
afterEach(() => server?.close());

async function clientOf(replies: Reply[], options: Partial<ClientOptions> = {}): Promise<Client> {
  server = await scriptedServer(...replies);
  return createClient({ url: server.url, key: 'secret', ...options });
}

const requests = () => server?.requests ?? [];
const sent = (header: string) => requests().map(({ headers }) => headers[header]);

describe('retries', () => {
  test.each<[string, Reply]>([
    ['a cut connection', hangUp],
    ['a reply that breaks off', breakOff('{"id":')],
    ['a 503', problem(503, 'unavailable')],
    ['a 429', problem(429, 'rate_limited')],
    ['a copy that is still running', problem(409, 'request_in_progress')],
    ["a proxy's 502", (response) => response.writeHead(502).end('<h1>Bad gateway</h1>')],
  ])('after %s, the same request goes again under the same idempotency key', async (_, fault) => {
    const waybill = await clientOf([fault, json({ id: 'a' })]);
    expect(await waybill.orders.create(tea)).toEqual({ id: 'a' });
    expect(sent('idempotency-key')[0]).toMatch(/^[0-9a-f]{32}$/);
    expect(requests()).toEqual([requests()[0], requests()[0]]);
  });

  test('an attempt that gets no reply in time is repeated', async () => {
    const waybill = await clientOf([silence, json({ name: 'ann' })], { timeout: 500 });
    expect(await waybill.me()).toEqual({ name: 'ann' });
  });

  test.each([
    [401, 'unauthenticated'],
    [409, 'version_conflict'],
    [422, 'idempotency_key_reused'],
    [500, 'internal_error'],
  ])('a %i %s is thrown at once', async (status, code) => {
    const waybill = await clientOf([problem(status, code)]);
    await expect(waybill.orders.create(tea)).rejects.toMatchObject({ name: 'ProblemError', status, code });
    expect(requests()).toHaveLength(1);
  });

  test('the retry comes no sooner than Retry-After says', async () => {
    const times: number[] = [];
    const timed =
      (reply: Reply): Reply =>
      (response) => (times.push(Date.now()), reply(response));
    const waybill = await clientOf([timed(problem(429, 'rate_limited', { 'Retry-After': '1' })), timed(json({}))]);
    await waybill.me();
    expect(Number(times[1]) - Number(times[0])).toBeGreaterThanOrEqual(1000);
  });

  test('a Retry-After of more than a minute is handed to the caller', async () => {
    const waybill = await clientOf([problem(429, 'rate_limited', { 'Retry-After': '900' })]);
    await expect(waybill.me()).rejects.toMatchObject({ code: 'rate_limited', retryAfter: 900 });
  });

  test('when the retries are used up, the error names the address and the key to try again with', async () => {
    const waybill = await clientOf([hangUp], { retries: 1 });
    const error = await waybill.orders.create(tea).catch((error: ConnectionError) => error);
    expect(error).toBeInstanceOf(ConnectionError);
    expect(error).toMatchObject({
      message: expect.stringContaining(String(server?.url)),
      idempotencyKey: sent('idempotency-key')[0],
    });
    expect(requests()).toHaveLength(2);
  });

  test.each<[string, Reply]>([
    ['a 500', problem(500, 'internal_error')],
    ['a 503', problem(503, 'unavailable')],
    ["a proxy's 504", (response) => response.writeHead(504).end('<h1>Gateway timeout</h1>')],
  ])('%s leaves the outcome unknown, so its error has the key too', async (_, fault) => {
    const waybill = await clientOf([fault], { retries: 0 });
    const error = await waybill.orders.create(tea).catch((error: ProblemError) => error);
    expect(error).toBeInstanceOf(ProblemError);
    expect(error).toMatchObject({ idempotencyKey: String(sent('idempotency-key')[0]) });
  });

  test('aborting ends the wait for a retry, with the reason of the signal', async () => {
    const waybill = await clientOf([problem(503, 'unavailable', { 'Retry-After': '59' })]);
    const stop = new AbortController();
    const outcome = waybill.me({ signal: stop.signal }).catch((error: unknown) => error);
    await eventually(() => expect(requests()).toHaveLength(1));
    stop.abort('enough');
    expect(await outcome).toBe('enough');
  });

  test("each call has a key of its own, unless it brings the caller's", async () => {
    const waybill = await clientOf([json({})]);
    await waybill.orders.create(tea);
    await waybill.orders.create(tea);
    await waybill.orders.create(tea, { idempotencyKey: 'cart-7' });
    expect(new Set(sent('idempotency-key')).size).toBe(3);
    expect(sent('idempotency-key')[2]).toBe('cart-7');
  });

  test('an import whose reply ends before its report is sent again', async () => {
    const waybill = await clientOf([
      (response) => response.end('{"progress":{"done":1,"total":2}}\n'),
      (response) => response.end('{"report":{"created":1}}\n'),
    ]);
    expect(await waybill.orders.import(new Blob(['a,b']))).toEqual({ created: 1 });
    expect(requests().map(({ body }) => body)).toEqual(['a,b', 'a,b']);
  });
});

describe('addresses', () => {
  test('a mount path is kept, and values stay within their segment or parameter', async () => {
    server = await scriptedServer(json({}));
    const waybill = createClient({ url: `${server.url}/shop/waybill` });
    await waybill.orders.get('../keys?x', { at: new Date(0) });
    await waybill.orders.list({ q: 'a&b #1', state: undefined, needs_attention: false }).page();
    expect(requests().map(({ url }) => url)).toEqual([
      '/shop/waybill/v1/orders/..%2Fkeys%3Fx?at=1970-01-01T00%3A00%3A00.000Z',
      '/shop/waybill/v1/orders?q=a%26b+%231&needs_attention=false',
    ]);
    expect(sent('authorization')).toEqual([undefined, undefined]);
  });

  test.each(['', '.', '..'])('%j is refused as an id', (id) => {
    expect(() => createClient({ url: 'http://127.0.0.1' }).orders.get(id)).toThrow('is not an id');
  });

  test('an address without a scheme is refused, with an example', () => {
    expect(() => createClient({ url: 'localhost:3000' })).toThrow('such as http://127.0.0.1:3000');
  });

  test("a failure that is not Waybill's says so", async () => {
    const waybill = await clientOf([(response) => response.writeHead(404).end('<h1>Not found</h1>')]);
    await expect(waybill.me()).rejects.toMatchObject({ status: 404, code: 'unexpected_response' });
  });

  test('a web page in place of JSON says so, and is not asked for again', async () => {
    const waybill = await clientOf([
      (response) => response.setHeader('Content-Type', 'text/html').end('<h1>Shop</h1>'),
    ]);
    await expect(waybill.me()).rejects.toMatchObject({ code: 'unexpected_response' });
    expect(requests()).toHaveLength(1);
  });
});

describe('following the feed', () => {
  const message = (id: string, note = '') => `id: ${id}\ndata: ${JSON.stringify({ id, note })}\n\n`;
  const stream =
    (content: string): Reply =>
    (response) =>
      response.write(content);

  async function take(count: number, waybill: Client, options = {}): Promise<string[]> {
    const cursors = [];
    for await (const { cursor } of waybill.events.follow(options)) if (cursors.push(cursor) === count) break;
    return cursors;
  }

  test('a stream that breaks inside an event goes on after the last whole one', async () => {
    const waybill = await clientOf([
      breakOff(`: hello\n\n${message('1')}id: 2\ndata: {"id`),
      problem(503, 'unavailable'),
      stream(message('2') + message('3')),
    ]);
    const connections: boolean[] = [];
    expect(await take(3, waybill, { onConnection: (state: boolean) => connections.push(state) })).toEqual([
      '1',
      '2',
      '3',
    ]);
    expect(sent('last-event-id')).toEqual([undefined, '1', '1']);
    expect(connections).toEqual([true, false, false, true]);
  });

  test('"latest" is fixed once, so that a break before the first event skips nothing', async () => {
    const waybill = await clientOf([
      json({ data: [], next_cursor: '7' }),
      breakOff(': hello\n\n'),
      stream(message('8')),
    ]);
    expect(await take(1, waybill, { after: 'latest' })).toEqual(['8']);
    expect(sent('last-event-id')).toEqual([undefined, '7', '7']);
  });

  test('a character that is split between two packets arrives whole', async () => {
    const bytes = Buffer.from(message('2', '📦'));
    let open: ServerResponse | undefined;
    const waybill = await clientOf([
      (response) => (open = response).write(Buffer.concat([Buffer.from(message('1')), bytes.subarray(0, -6)])),
    ]);
    const feed = waybill.events.follow();
    await feed.next();
    open?.write(bytes.subarray(-6));
    expect((await feed.next()).value).toMatchObject({ event: { note: '📦' } });
    await feed.return();
  });

  test('leaving the loop closes the connection', async () => {
    let closed: Promise<unknown> | undefined;
    const waybill = await clientOf([(response) => ((closed = once(response, 'close')), response.write(message('1')))]);
    await take(1, waybill);
    await expect(closed).resolves.toEqual([]);
  });

  test('aborting ends the loop without an error', async () => {
    const waybill = await clientOf([stream(': hello\n\n')]);
    const stop = new AbortController();
    expect(await take(1, waybill, { signal: stop.signal, onConnection: () => stop.abort() })).toEqual([]);
  });

  test('a refused key ends it with the problem', async () => {
    const waybill = await clientOf([problem(401, 'unauthenticated')]);
    await expect(take(1, waybill)).rejects.toBeInstanceOf(ProblemError);
  });
});

test("a workflow's own command goes to its name, which stays one segment of the path", async () => {
  const waybill = await clientOf([json({ id: 'a' })]);
  await waybill.orders.command('a', 'record/serial', { data: { serial: 'A-1' } }, { dryRun: true });
  expect(requests()).toMatchObject([
    { method: 'POST', url: '/v1/orders/a/commands/record%2Fserial?dry_run=true', body: '{"data":{"serial":"A-1"}}' },
  ]);
});
