import { Api } from '../support/api.ts';
import { createDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { findings } from '../faults/checker/check.ts';
import { keepUntilTheEnd } from '../faults/rig/keep.ts';
import { Deployment, KEY } from '../faults/rig/deployment.ts';
import { Load } from '../faults/rig/load.ts';
import { startPgBouncer } from './pgbouncer.ts';
import { settle } from '../faults/rig/settle.ts';

const kept = keepUntilTheEnd();

test('migrations, commands, hooks and the stream work through PgBouncer in transaction mode', async () => {
  const database = await kept(createDatabase());
  const deployment = await kept(Deployment.on((await kept(startPgBouncer(database.url))).url));
  await Promise.all([deployment.addServer(), deployment.addWorker()]);
  const api = new Api(deployment.urls[0], KEY);
  const stream = await fetch(`${api.url}/v1/events/stream`, { headers: { authorization: `Bearer ${KEY}` } });

  const load = await kept(new Load(deployment.urls, 'pgbouncer', 6));
  await eventually(() => expect(load.acknowledged).toBeGreaterThan(150));
  const evidence = await settle(load, deployment, database.url);
  expect(findings(evidence)).toEqual([]);
  expect(evidence.replies.filter(({ status }) => status === 0 || status >= 500)).toEqual([]);
  expect(evidence.ledger).not.toEqual([]);

  let text = '';
  const streamed = () => [...text.matchAll(/^data: (.*)\n/gm)].map(([, event]) => JSON.parse(event).id);
  for await (const chunk of stream.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk;
    if (streamed().length >= evidence.events.length) break;
  }
  expect(streamed()).toEqual(evidence.feed.map(({ id }) => id));
});
