import { checkOidc } from '../../apps/api/staff/settings.ts';
import { anOrder, succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { freePort } from '../support/free-port.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';

const publicUrl = 'https://orders.example.com';
const oidc = { issuer: '', clientId: 'waybill', clientSecret: 'secret' };
let waybill: TestWaybill;
// Nothing listens at the issuer, so all of this file runs with a provider that is down.
beforeAll(async () => {
  oidc.issuer = `http://127.0.0.1:${await freePort()}`;
  waybill = await startWaybill({ publicUrl, oidc, runWorker: false });
});
afterAll(() => waybill.stop());
const cleanUp = useCleanUp();

const add = (name: string, changes = {}) =>
  waybill.api.post('/v1/staff', { name, email: `${name}@example.com`, role: 'operator', ...changes });
const open = (name: string, changes = {}, { services } = waybill) =>
  services.sessions.open({ issuer: oidc.issuer, subject: name, email: `${name}@example.com`, ...changes });

/** Gives a function that sends a request as this person's browser would. */
async function signedIn(name: string, at = waybill) {
  await succeeded(add(name));
  const { token } = await open(name, {}, at);
  return async (path = '/v1/me', body?: object, origin: object = { origin: publicUrl }) => {
    const headers = { cookie: `__Host-waybill_session=${token}`, 'content-type': 'application/json', ...origin };
    const reply = await fetch(at.api.url + path, {
      method: body ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(body),
    });
    await reply.body?.cancel();
    return reply.status;
  };
}

describe('the list of staff', () => {
  it.each(['Admin', 'key:admin', 'rule:large', 'a'.repeat(41), ''])('refuses the name "%s"', async (name) => {
    expect(Object.keys((await add(name, { email: 'a@example.com' })).body.details)).toEqual(['name']);
  });

  it('gives an address to one person, also in a race', async () => {
    const replies = await Promise.all(['one', 'two'].map((name) => add(name, { email: 'Same@example.com' })));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 422]);
  });

  it("gives a removed person's name to nobody else", async () => {
    expect((await add('gone')).body).toMatchObject({ name: 'gone', subject: null, changed_by: 'key:admin' });
    await succeeded(waybill.api.delete('/v1/staff/gone'));
    expect((await waybill.api.get('/v1/staff/gone')).status).toBe(404);
    expect((await add('gone', { email: 'new@example.com' })).body.details).toEqual({ name: [{ error: 'taken' }] });
    expect((await add('gone')).status).toBe(201);
  });
});

describe('a person', () => {
  it('is known by their subject after the first sign-in, and by their address again at a new provider', async () => {
    await signedIn('known');
    expect(await open('known', { email: undefined })).toHaveProperty('token');
    expect(await open('known', { subject: 'other' })).toEqual({ refusal: 'other_account' });
    const issuer = 'https://new.example.com';
    expect(await open('known', { issuer, email: 'stranger@example.com' })).toEqual({ refusal: 'unlisted' });
    expect(await open('known', { issuer, subject: 'other' })).toHaveProperty('token');
  });

  it('needs no verified address when an admin has given their subject', async () => {
    await add('listed', { subject: 'listed' });
    expect(await open('listed', { email: undefined })).toHaveProperty('token');
  });

  it('is not matched by an address that only looks like theirs', async () => {
    await add('kim');
    expect(await open('\u212Aim')).toEqual({ refusal: 'unlisted' });
  });
});

describe('a session', () => {
  it("makes changes only from the public URL's pages", async () => {
    const send = await signedIn('guarded');
    for (const from of [
      {},
      { origin: 'null' },
      { origin: 'https://shop.example.com' },
      { origin: `${publicUrl}:8443` },
    ])
      expect([await send('/v1/orders', anOrder(), from), await send('/v1/sign-out', {}, from)]).toEqual([403, 403]);
    expect(await send('/v1/orders', anOrder())).toBe(201);
  });

  it('takes a new role at once, and ends with a new address', async () => {
    const send = await signedIn('changed');
    await succeeded(waybill.api.patch('/v1/staff/changed', { role: 'packer' }));
    expect([await send(), await send('/v1/orders', anOrder())]).toEqual([200, 403]);
    const { body } = await waybill.api.patch('/v1/staff/changed', { email: 'elsewhere@example.com' });
    expect([body.subject, await send()]).toEqual([null, 401]);
  });

  it('does not come back with a person who is listed again', async () => {
    const send = await signedIn('back');
    await waybill.api.delete('/v1/staff/back');
    await succeeded(add('back'));
    expect(await send()).toBe(401);
  });

  it('ends with time', async () => {
    const options = { database: waybill.databaseUrl, publicUrl, oidc: { ...oidc, sessionMs: 2000 }, runWorker: false };
    const send = await signedIn('brief', await cleanUp(startWaybill(options)));
    expect(await send()).toBe(200);
    await eventually(async () => expect(await send()).toBe(401));
  });
});

it.each([
  ['/pack?code=1', '/admin/pack?code=1&sign_in=provider'],
  ['/../../docs', '/admin/?sign_in=provider'],
  ['//shop.example.com/#key=other', '/admin//shop.example.com/?sign_in=provider'],
])('a sign-in for the page %s ends in the console, with word that the provider is down', async (page, path) => {
  const reply = await fetch(`${waybill.api.url}/v1/sign-in/start?page=${encodeURIComponent(page)}`, {
    redirect: 'manual',
  });
  expect([reply.status, reply.headers.get('location')]).toEqual([303, publicUrl + path]);
});

it('names each wrong setting', () => {
  expect(() =>
    checkOidc({ oidc: { issuer: 'http://id.example.com', clientId: 'waybill' } as never }, publicUrl),
  ).toThrow(/^OIDC_ISSUER .* must be an https URL.*\nOIDC_CLIENT_SECRET .* is needed/);
});
