import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { fetchReply, ReplyTooLarge } from './fetch-reply.ts';
import { TimeUp } from './time-limit.ts';

const asked: string[] = [];
const server = createServer(({ url = '' }, res) => {
  asked.push(url);
  if (url === '/busy') res.writeHead(429, { 'retry-after': '2' }).end('\uFEFF{"wait":true}');
  if (url === '/moved') res.writeHead(307, { location: '/elsewhere' }).end('Moved');
  if (url === '/packed') res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('a'.repeat(1001)));
  if (url === '/unfinished') res.write('{');
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close().closeAllConnections());

function get(
  path: string,
  { signal = undefined as AbortSignal | undefined, timeoutMs = 20_000, mostBytes = 1000 } = {},
) {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  return fetchReply(url, { signal, redirect: 'manual' }, { timeoutMs, mostBytes });
}

test('a reply has its JSON, even behind a byte order mark, and the wait that it asks for', async () => {
  expect(await get('/busy')).toMatchObject({ status: 429, json: { wait: true }, retryAfterMs: 2000 });
});

test('a redirect is not followed', async () => {
  expect(await get('/moved')).toMatchObject({ status: 307, json: undefined });
  expect(asked).not.toContain('/elsewhere');
});

test('the limit on size counts the bytes once they are unpacked', async () => {
  expect((await get('/packed', { mostBytes: 1001 })).bytes).toHaveLength(1001);
  await expect(get('/packed')).rejects.toThrow(ReplyTooLarge);
});

test.each(['/silent', '/unfinished'])('the limit on time ends the request for %s', async (path) => {
  await expect(get(path, { timeoutMs: 300 })).rejects.toThrow(TimeUp);
});

test("the caller's signal ends an open request, and none is sent after it", async () => {
  const caller = new AbortController();
  const open = get('/silent', caller);
  await once(server, 'request');
  caller.abort(new Error('stopped'));
  await expect(open).rejects.toThrow('stopped');
  await expect(get('/late', caller)).rejects.toThrow('stopped');
  expect(asked).not.toContain('/late');
});

test("a finished request leaves nothing on the caller's signal", async () => {
  const { signal } = new AbortController();
  await get('/busy', { signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
