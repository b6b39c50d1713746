import { anOrder, Api } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const cleanUp = useCleanUp();

const another = (options = {}) =>
  cleanUp(startWaybill({ database: waybill.databaseUrl, runWorker: false, ...options }));

async function statusOf(method: string, path: string) {
  const reply = await fetch(waybill.api.url + path, { method });
  await reply.body?.cancel();
  return reply.status;
}

describe('without a key', () => {
  it('the probes and the documentation answer, and the rest asks for one', async () => {
    for (const path of ['/healthz', '/readyz', '/openapi.json', '/docs']) expect(await statusOf('GET', path)).toBe(200);
    const { headers, body } = await new Api(waybill.api.url, 'wrong').get('/v1/orders');
    expect([body.code, headers.get('www-authenticate')]).toEqual(['unauthenticated', 'Bearer']);
  });
});

describe('an API key', () => {
  it('is shown once, again to a retry of that request, and stored nowhere in the clear', async () => {
    const create = () => waybill.api.post('/v1/keys', { name: 'once', role: 'viewer' }, { 'idempotency-key': 'once' });
    const { status, body } = await create();
    expect([status, (await create()).body]).toEqual([201, body]);
    const keys = await waybill.sql("SELECT *, encode(digest, 'escape') FROM waybill.api_keys");
    const replies = await waybill.sql("SELECT encode(reply, 'escape') FROM waybill.receipts");
    expect(JSON.stringify([keys, replies, (await waybill.api.get('/v1/keys')).body])).not.toContain(body.key);
  });

  it.each(['taken', 'TAKEN', 'admin', 'Admin'])('cannot take the name %s, which events already use', async (name) => {
    await waybill.api.post('/v1/keys', { name, role: 'viewer' });
    const { body } = await waybill.api.post('/v1/keys', { name, role: 'viewer' });
    expect(body.details).toEqual({ name: [{ error: 'taken' }] });
  });

  it('works on every server as soon as it is made, and on none once it is revoked', async () => {
    const { api: other } = await another();
    await new Api(other.url, 'fills-the-cache').get('/v1/me');
    const { body: made } = await waybill.api.post('/v1/keys', { name: 'brief', role: 'viewer' });
    const status = async ({ url }) => (await new Api(url, made.key).get('/v1/orders')).status;
    expect(await status(other)).toBe(200);
    await waybill.api.delete(`/v1/keys/${made.id}`);
    expect(await status(waybill.api)).toBe(401);
    await eventually(async () => expect(await status(other)).toBe(401));
  });

  it('may be any text when it is the admin key, sent as curl or as a browser would', async () => {
    const adminKey = 'une clé très secrète, vraiment';
    const { api } = await another({ adminKey });
    for (const sent of [Buffer.from(adminKey).toString('latin1'), adminKey]) {
      expect((await new Api(api.url, sent).get('/v1/me')).body.role).toBe('admin');
    }
  });
});

describe('rate limits', () => {
  it('refuses a key past its limit, writing nothing, and no other key', async () => {
    const { api } = await another({ rateLimit: 3 });
    const limited = await api.as('operator');
    for (let n = 0; n < 3; n++) expect((await limited.get('/v1/orders')).status).toBe(200);
    const { headers, body } = await limited.post('/v1/orders', anOrder({ reference: 'LIMITED' }));
    expect(body).toMatchObject({ status: 429, code: 'rate_limited' });
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await api.get('/v1/orders?reference=LIMITED')).body.data).toEqual([]);
  });

  it('refuses failed logins past 60 a minute, and locks no right key out', async () => {
    const { api } = await another();
    const viewer = await api.as('viewer');
    const statuses = [];
    for (let n = 0; n < 61; n++) statuses.push((await new Api(api.url, `wrong-${n}`).get('/v1/orders')).status);
    expect(statuses).toEqual([...Array(60).fill(401), 429]);
    expect((await viewer.get('/v1/orders')).status).toBe(200);
  });
});
