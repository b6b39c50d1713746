import type { Page } from 'playwright-core';
import { ADMIN_KEY, succeeded, TWO_LINES } from '../support/api.ts';
import { useBrowser } from '../support/browser.ts';
import { freePort } from '../support/free-port.ts';
import { startProvider } from '../support/oidc-provider.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { button, card, dialog, fill, input, isAt, link, row, sees, send } from './operator.ts';

let provider: Awaited<ReturnType<typeof startProvider>>;
let waybill: TestWaybill;
let publicUrl: string;
beforeAll(async () => {
  const port = await freePort();
  publicUrl = `http://127.0.0.1:${port}`;
  provider = await startProvider(publicUrl);
  waybill = await startWaybill({ port, publicUrl, oidc: { ...provider.oidc, contact: 'the office' } });
});
afterAll(() => Promise.all([provider.stop(), waybill.stop()]));
const open = useBrowser(() => [provider.oidc.issuer]);
const cleanUp = useCleanUp();

const list = (name: string, role = 'operator') =>
  succeeded(waybill.api.post('/v1/staff', { name, email: `${name}@example.com`, role }));
const sessionOf = async (page: Page) => (await page.context().cookies()).find(({ name }) => name === 'waybill_session');

async function signIn(page: Page, account: string): Promise<Page> {
  await link(page, 'Sign in as yourself').click();
  await input(page, 'account').fill(account);
  await page.keyboard.press('Enter');
  await page.waitForURL(`${publicUrl}/admin/**`);
  return page;
}

test('a listed person signs in, is named in the log, is known to every process, and signs out of all', async () => {
  await list('ada');
  const order = await waybill.api.orderIn('paid');
  const page = await signIn(await open(`${publicUrl}/admin/orders/${order.id}`), 'ada');
  await send(page, 'Advance order', 'Assembled');
  await sees(card(page, 'Timeline'), 'by staff:ada');

  const session = await sessionOf(page);
  expect(session).toMatchObject({ httpOnly: true, sameSite: 'Strict' });
  const options = { database: waybill.databaseUrl, runWorker: false, publicUrl, oidc: provider.oidc };
  const { api: other } = await cleanUp(startWaybill(options));
  const me = () => fetch(`${other.url}/v1/me`, { headers: { cookie: `waybill_session=${session?.value}` } });
  expect(await (await me()).json()).toEqual({ name: 'ada', actor: 'staff:ada', role: 'operator' });

  await button(page, 'Sign out').click();
  await sees(page.locator('h1'), 'Sign in');
  expect((await me()).status).toBe(401);
  // The provider asks again, although it still knows this browser.
  await signIn(page, 'ada');
  await isAt(page, 'Assembled');
});

test('an unlisted person, an unverified address and a second account of a listed address get nothing', async () => {
  await list('ben', 'admin');
  await signIn(await open(`${publicUrl}/admin/`), 'ben');
  await list('cai', 'admin');
  for (const [account, reason] of [
    ['stranger', 'not on the list of staff. Ask the office'],
    ['cai.unverified', 'is not verified'],
    ['ben.other', 'listed for another account'],
  ]) {
    const page = await signIn(await open(`${publicUrl}/admin/`), account);
    await sees(page.getByRole('alert'), reason);
    expect(await sessionOf(page)).toBeUndefined();
  }
});

test('an answer with a wrong state gives no session', async () => {
  await list('dee');
  const page = await open(`${publicUrl}/admin/`);
  const started = await page.request.get(`${publicUrl}/v1/sign-in/start`, { maxRedirects: 0 });
  await page.goto(started.headers().location.replace(/state=[^&]+/, 'state=wrong'));
  await input(page, 'account').fill('dee');
  await page.keyboard.press('Enter');
  await sees(page.getByRole('alert'), 'did not begin in this browser');
  expect(await sessionOf(page)).toBeUndefined();
});

test('an admin lists a packer, who sees only what they can do, and is signed out by their removal', async () => {
  const admin = await open(`${publicUrl}/admin/staff#key=${ADMIN_KEY}`);
  await button(admin, 'Add a person').click();
  await fill(admin, { name: 'eli', email: 'Eli@example.com' });
  await button(dialog(admin), 'Add').click();
  await sees(row(admin, 'eli@'), 'Packer');

  const order = await waybill.api.orderIn('paid', { ...TWO_LINES, reference: 'P-1' });
  const page = await open(`${publicUrl}/admin/`);
  const refused: string[] = [];
  page.on('response', (reply) => reply.status() === 403 && refused.push(reply.url()));
  await signIn(page, 'eli');
  await sees(page.locator('h1'), 'Pack');
  expect(await page.getByRole('navigation').getByRole('link').allTextContents()).toEqual(['Orders', 'Shipments', 'Pack']);
  await link(page, 'Orders').click();
  await row(page, 'P-1').getByRole('checkbox').check();
  await button(page, 'Advance order').waitFor();
  const forOthers = /^(Export|Import|Cancel|Refund|Record|Edit|Correct|Resume|Send again)/;
  expect(await page.getByRole('button', { name: forOthers }).count()).toBe(0);
  await link(page, 'P-1').click();
  await button(page, 'Split').waitFor();
  await send(page, 'Advance order', 'Assembled');
  await isAt(page, 'Assembled');
  await waybill.api.move(order, 'exception', { reason: 'Broken' });
  await sees(page.getByRole('main'), 'Needs attention');
  expect(await page.getByRole('button', { name: forOthers }).count()).toBe(0);
  expect(refused).toEqual([]);

  await button(row(admin, 'eli@'), 'Remove').click();
  await button(dialog(admin), 'Remove the person').click();
  await sees(page.locator('h1'), 'Sign in');
  await link(page, 'Sign in as yourself').click();
  await sees(page.getByRole('alert'), 'not on the list of staff');
});
