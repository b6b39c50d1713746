import { setTimeout as sleep } from 'node:timers/promises';
import type { Deployment } from './deployment.ts';
import type { Postgres } from './postgres.ts';
import type { Random } from './random.ts';
import type { Relay } from './relay.ts';
import type { Shops } from './shops.ts';
import type { Supervised } from './supervised.ts';

export interface Scene {
  deployment: Deployment;
  shops: Shops;
  postgres: Postgres;
  random: Random;
  /** Resolves when no worker is frozen. */
  thawed: Promise<void>;
}

/** Resolves to whether it struck. One that found nothing to strike is not counted. */
type Fault = (scene: Scene) => Promise<boolean>;

/** The statement that commits a batch of commands or hook outcomes. */
export const WRITE = 'waybill.write_orders(';
/** A lease lasts 15 seconds. */
const FROZEN_MS = 18_000;
const AIMING_MS = 5000;

export const faults: Record<string, Fault> = {
  async 'kill -9 of a server'({ deployment, random }) {
    const server = random.pick(deployment.servers);
    await server.ready();
    await server.kill();
    return true;
  },

  async 'kill -9 of a worker'({ deployment, random }) {
    const worker = random.pick(deployment.workers.filter(({ isFrozen }) => !isFrozen));
    await worker.ready();
    await within(deployment.relays.ups.nextVisit());
    await worker.kill();
    return true;
  },

  /** The other faults go on meanwhile. */
  async 'a worker frozen past its lease'(scene) {
    const { deployment, random } = scene;
    await scene.thawed;
    const worker = random.pick(deployment.workers);
    await worker.ready();
    await within(deployment.relays.ups.nextVisit());
    freeze(scene, worker);
    return true;
  },

  async 'a worker frozen between its read of a shop and its write'(scene) {
    const { deployment, shops, random } = scene;
    await scene.thawed;
    const [worker, other] = random.shuffled(deployment.workers);
    await Promise.all([worker.ready(), other.ready()]);
    // The other worker rests meanwhile, so that it is known whose read it is.
    other.freeze();
    const reads = Object.entries(shops.relays).map(([name, relay]) =>
      relay.actAt(name === 'shopify' ? 'query OpenWork' : '/notes?', () => worker.isFrozen || freeze(scene, worker)),
    );
    const struck = await within(Promise.race(reads));
    for (const relay of Object.values(shops.relays)) relay.mend();
    other.thaw();
    return struck;
  },

  async 'PostgreSQL stopped at once and restarted'({ postgres, random }) {
    await postgres.crash();
    await sleep(random.below(1000));
    await postgres.start();
    return true;
  },

  'a connection cut before commit': ({ deployment }) => cut(deployment.relays.database, WRITE, 'before'),
  'a connection cut after commit': ({ deployment }) => cut(deployment.relays.database, WRITE, 'after'),
  'every database connection cut': ({ deployment, random }) => outage(deployment.relays.database, 'refuse', random),

  'the carrier hangs': ({ deployment, random }) => outage(deployment.relays.ups, 'hang', random),
  'the carrier makes a label and its reply is lost': ({ deployment }) => cut(deployment.relays.ups, '/ship ', 'after'),
  async 'the carrier fails'({ deployment: { ups, relays }, random }) {
    const failures = () => Array.from({ length: 5 }, () => ({ status: random.pick([429, 500, 503]) }));
    for (const operation of ['ship', 'recover', 'void'] as const) ups.play(operation, ...failures());
    ups.expireTokens();
    return within(relays.ups.nextVisit());
  },

  'a shop hangs': ({ shops, random }) => outage(random.pick(Object.values(shops.relays)), 'hang', random),
  'the shops throttle': ({ shops }) => spoil(shops, 'throttles'),
  'a shop makes a fulfilment and its reply is lost': ({ shops }) => spoil(shops, 'losses'),

  'the mail server hangs': ({ deployment, random }) => outage(deployment.relays.mail, 'hang', random),
  'the mail server fails': ({ deployment, random }) => outage(deployment.relays.mail, 'refuse', random),
};

function freeze(scene: Scene, worker: Supervised): void {
  worker.freeze();
  scene.thawed = sleep(FROZEN_MS).then(() => worker.thaw());
}

async function cut(relay: Relay, marker: string, moment: 'before' | 'after'): Promise<boolean> {
  const struck = await within(relay.cutAt(marker, moment));
  relay.mend();
  return struck;
}

async function outage(relay: Relay, kind: 'hang' | 'refuse', random: Random): Promise<boolean> {
  relay[kind]();
  const struck = await within(relay.nextVisit());
  await sleep(random.below(1000));
  relay.mend();
  return struck;
}

/** Spoils each shop's next writes. It has struck once one of them has come. */
async function spoil({ standIns }: Shops, way: 'throttles' | 'losses'): Promise<boolean> {
  const shops = Object.values(standIns);
  for (const shop of shops) shop[way] = 3;
  const hasStruck = (): boolean => shops.some((shop) => shop[way] < 3);
  for (const until = Date.now() + AIMING_MS; !hasStruck() && Date.now() < until;) await sleep(50);
  return hasStruck();
}

function within(happening: Promise<void>): Promise<boolean> {
  return Promise.race([happening.then(() => true), sleep(AIMING_MS, false, { ref: false })]);
}
