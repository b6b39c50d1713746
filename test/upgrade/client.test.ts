import { ADMIN_KEY, anOrder, TWO_LINES, units } from '../support/api.ts';
import { addRule, addShop, addWarehouse, lineOf } from '../support/business.ts';
import { spawnServer } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { MailServer } from '../support/mail-server.ts';
import { readPdf } from '../support/read-pdf.ts';
import { useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { cliOf, importOld, OLD_RELEASES, type Release } from './old-build.ts';
import { settingsWith } from './site.ts';
import { tour } from './tour.ts';

const kept = useCleanUp();

async function serve(release: Release, cli?: string) {
  const { createClient } = await importOld(release, 'libs/client');
  const [database, mail] = [await kept(createDatabase()), await kept(MailServer.start())];
  mail.refusals.set('refused@example.com', 550);
  const { api } = await kept(spawnServer({ env: settingsWith(database, mail), cli }));
  return { api, client: createClient({ url: api.url, key: ADMIN_KEY }) };
}

/** Wraps each method, and gives the names of those that have not been called since. */
function watchMethods(holder: object, prefix = '', uncalled = new Set<string>()): Set<string> {
  for (const [name, member] of Object.entries(holder)) {
    if (typeof member !== 'function') watchMethods(member, `${name}.`, uncalled);
    else holder[name] = (...args) => (uncalled.delete(prefix + name), member(...args));
    if (typeof member === 'function') uncalled.add(prefix + name);
  }
  return uncalled;
}

/** Ids, times, keys and labels differ from run to run. */
const BY_CHANCE =
  /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\d{4}-\d\d-\d\d(T[\d:.]+Z)?|\b(whsec|wb)_[\w+/=-]+|WB\w{14}|[\dA-F]{24}|127\.0\.0\.1:\d+/g;
const comparable = (replies: object) =>
  JSON.parse(JSON.stringify(replies), (_, value) =>
    typeof value === 'string' ? value.replace(BY_CHANCE, '…').replace(/\s+/g, ' ') : value,
  );

test.each(OLD_RELEASES)("each method of %s's client gets all that it got from its own server", async (release) => {
  const receiver = await kept(startReceiver());
  const [then, now] = [await serve(release, cliOf(release)), await serve(release)];
  const uncalled = watchMethods(now.client);
  expect(uncalled).toContain('events.follow');

  const [before, after] = await Promise.all([then, now].map(({ client, api }) => tour(client, api, receiver.url)));
  expect([...uncalled]).toEqual([]);
  expect(comparable(after)).toMatchObject(comparable(before));
});

test.each(OLD_RELEASES)(
  "%s's client reads an order that has since been split, and takes it to its end",
  async (release) => {
    const { api, client } = await serve(release);
    const { orders, events } = client;
    const wait = { wait: 20 };
    const paid = await api.advanceTo(await orders.create(anOrder({ reference: 'SPLIT', ...TWO_LINES })), 'paid');
    const { id } = paid;
    await api.tell(paid, 'shipments', { lines: units([0, 1]) });
    const [{ tracking_number }] = (await api.advanceShipment(paid, 1, 'shipped')).shipments;

    const split = await orders.get(id);
    expect(split).toMatchObject({ state: 'paid', lines: paid.lines, total: paid.total, tracking_number });
    expect(await orders.list({ state: 'paid' }).all()).toEqual([split]);
    expect(await orders.get(id, { version: paid.version })).toEqual(paid);
    expect(await orders.nextTransitions(id).all()).toContainEqual(
      expect.objectContaining({ event: 'advance_order', to: 'assembled', allowed: true }),
    );
    await expect(orders.transition(id, { event: 'cancel', data: { reason: 'Too slow' } })).rejects.toMatchObject({
      name: expect.stringMatching(/^(Problem|ValidationFailed)Error$/),
    });
    expect((await orders.amend(id, { shipping_address: { line2: 'Back door' } })).shipping_address.line2).toBe(
      'Back door',
    );

    for (const to of ['assembled', 'packaged', 'shipped']) {
      expect((await orders.transition(id, { event: 'advance_order', to }, wait)).state).toBe(to);
    }
    expect(await orders.transitionMany([{ order_id: id, event: 'advance_order' }])).toMatchObject([
      { order: { state: 'received', finished: true } },
    ]);

    const types = [];
    for await (const { event } of events.follow({ order_id: id })) {
      if (types.push(event.type) && event.data.hook === 'book_income') break;
    }
    expect(types).toEqual((await orders.events(id).all()).map(({ type }) => type));
    expect(types.filter((type) => /^order\.(shipped|received)$/.test(type))).toEqual([
      'order.shipped',
      'order.received',
    ]);
    expect((await orders.hooks(id).all()).filter(({ hook }) => hook === 'shipping_label')).toHaveLength(2);

    const names = (await orders.documents(id).all()).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['pick_list', 'shipping_label', 'tracking_mail']));
    for (const name of names) expect((await orders.document(id, name)).size).toBeGreaterThan(0);
    const label = Buffer.from(await (await orders.document(id, 'shipping_label')).arrayBuffer());
    expect((await readPdf(label, { scan: 0 }))[0].text.replaceAll(' ', '')).toContain(tracking_number);

    expect(await (await orders.export()).text()).toContain('SPLIT');
    expect(await client.ledger.balances().all()).toContainEqual(
      expect.objectContaining({ account: 'cash', debit: paid.total }),
    );
    expect(await orders.erase(id)).toMatchObject({ erased: true });
    expect(await orders.verify(id)).toEqual({ ok: true, problems: [] });
  },
);

test.each(OLD_RELEASES)(
  "%s's client meets a rule's hold, a shop and two warehouses, and ends the order",
  async (release) => {
    const { api, client } = await serve(release);
    const { orders } = client;
    const [wait, advance] = [{ wait: 20 }, { event: 'advance_order' }];
    await addWarehouse(api, 'boston');
    await addShop(api, 'outlet');
    const actions = [
      { action: 'warehouse', warehouse: 'boston' },
      { action: 'hold', reason: 'Check the sofa' },
    ];
    await addRule(api, 'sofas', [['lines.sku', 'is', 'SOFA']], ...actions);
    const placed = await orders.create(anOrder({ shop: 'outlet', lines: [lineOf('SOFA'), lineOf('POT')] }));
    const { id } = await api.advanceTo(placed, 'paid');
    await api.tell(placed, 'comments', { text: 'They will ring' });

    await expect(orders.transition(id, advance)).rejects.toThrow('Check the sofa');
    expect(await orders.nextTransitions(id).all()).toContainEqual(
      expect.objectContaining({ ...advance, allowed: false }),
    );
    await api.tell(placed, 'holds/1/release');
    for (const to of ['assembled', 'packaged', 'shipped', 'received']) {
      expect((await orders.transition(id, { ...advance, to }, wait)).state).toBe(to);
    }
    expect((await orders.get(id)).shipments.map(({ warehouse }) => warehouse).sort()).toEqual(['boston', 'main']);
    expect(await orders.events(id).all()).toEqual(await api.events(placed));
    expect(await orders.verify(id)).toEqual({ ok: true, problems: [] });
  },
);
