import { STATES, succeeded } from '../support/api.ts';
import { runCli, spawnServer } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { useCleanUp } from '../support/waybill.ts';
import { cliOf, OLD_RELEASES } from './old-build.ts';
import { expectEachStepOnce, hooksFinish, listed, openSite } from './site.ts';

const kept = useCleanUp();

test.each(OLD_RELEASES)(
  'what %s left when it was killed migrates by itself, verifies, and has each step done once',
  async (release) => {
    const site = await kept(openSite());
    const { env, ups, mail, receiver } = site;
    const old = await kept(spawnServer({ env, cli: cliOf(release) }));
    await succeeded(old.api.post('/v1/webhook-endpoints', { url: receiver.url, event_types: ['order.received'] }));

    receiver.respond = () => 503;
    for (const state of STATES) await old.api.orderIn(state);
    await old.api.move(await old.api.orderIn('assembled'), 'cancel', { reason: 'Ordered twice' });
    const dented = await old.api.move(await old.api.orderIn('packaged'), 'exception', { reason: 'It is dented' });

    ups.play('ship', { status: 400, code: '111285', message: 'The postal code is invalid.' });
    await old.api.orderIn('assembled');
    await mail.stop();
    const unmailed = await old.api.advanceTo(await old.api.orderIn('packaged'), 'shipped', {});
    await eventually(async () => expect((await old.api.hooks(unmailed)).at(-1).error).toBeTruthy());
    const [unlabelled, labels] = [await old.api.orderIn('paid'), ups.shipments.length];
    ups.play('ship', 'lose_reply');
    await old.api.advanceTo(unlabelled, 'assembled', {});
    await eventually(() => expect(ups.shipments).toHaveLength(labels + 1));
    await old.stop('SIGKILL');

    const night = await kept(spawnServer({ env, cli: cliOf(release) }, ['--no-worker']));
    await night.api.advanceTo(await night.api.place(), 'paid', {});
    const [orders, hooks] = [await listed(night.api, 'orders'), await listed(night.api, 'hooks')];
    await night.stop();
    const waiting = hooks.filter(({ status }) => status !== 'succeeded');
    expect(waiting).toMatchObject([
      { hook: 'shipping_label', status: 'dead' },
      { hook: 'send_tracking_code', error: expect.any(String) },
      { hook: 'shipping_label', status: 'running' },
      { hook: 'pick_list', status: 'pending', attempts: 0 },
    ]);

    const reader = await kept(spawnServer({ env }, ['--no-worker']));
    expect(await listed(reader.api, 'orders')).toMatchObject(orders);
    expect(await listed(reader.api, 'hooks')).toMatchObject(hooks);
    expect(await runCli(['verify'], site)).toMatchObject({ code: 0 });
    await reader.stop();

    await mail.resume();
    receiver.respond = () => 204;
    // Spares the wait for the lease and the delays.
    for (const table of ['hooks', 'webhook_deliveries']) {
      await site.sql(`UPDATE waybill.${table} SET due_at = now() WHERE due_at IS NOT NULL`);
    }
    const { api } = await kept(spawnServer({ env }));
    await succeeded(api.post(`/v1/hooks/${waiting[0].id}/retry`));
    await api.move(dented, 'resume');
    await hooksFinish(site);
    const open = (await listed(api, 'orders')).filter(({ finished }) => !finished);
    await Promise.all(open.map((order) => api.advanceTo(order, 'received')));

    await expectEachStepOnce(site, api);
    expect(ups.shipments.filter(({ voided }) => voided)).toHaveLength(1);
    expect(ups.received('pickup')).toHaveLength(1);
  },
);
