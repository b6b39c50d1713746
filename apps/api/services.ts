import { Database, readSchema } from '#db';
import {
  damageJob,
  deadlineJob,
  Engine,
  feedJob,
  HookRunner,
  type Job,
  Keyring,
  type Logger,
  Projections,
  pruningJob,
  resolveHooks,
  type Retention,
  retentionJob,
  type RunnerOptions,
  Targets,
} from '#engine';
import { Fulfilment, replacing } from '#fulfilment';
import { fixedShops, Inbound, type InboundSettings, Shops, writeBackHook, writeBackOf } from '#shops';
import { DEFAULT_PARCEL_GRAMS, orderWorkflow, trackingLink, WRITE_BACK } from '#orders';
import { WebhookDeliveries, WebhookDispatcher, WebhookEndpoints } from '#webhooks';
import type { Pool } from 'pg';
import { ApiKeys } from './api-keys.ts';
import { BusinessSettings } from './business.ts';
import type { Config } from './config.ts';
import { checkFulfilment } from './fulfilment-settings.ts';
import { createLogger } from './logger.ts';
import { Metrics } from './metrics/metrics.ts';
import { type Opening, prepareDatabase } from './opening.ts';
import { SetupError } from './setup-error.ts';
import { checkShops } from './shop-settings.ts';
import { Sessions } from './staff/sessions.ts';
import { checkOidc, type OidcOptions } from './staff/settings.ts';
import { Staff } from './staff/staff.ts';

export interface WaybillOptions extends Config {
  /** A PostgreSQL URL, or a `pg` pool of yours, which Waybill leaves open. Its tables are in the schema `waybill`. */
  database: string | Pool;
  /** Signs the log: 32 or more characters. */
  secret: string;
  /** Secrets that signed earlier events. They only verify. */
  previousSecrets?: readonly string[];
  /** An admin's API key that is not stored: 24 or more characters. */
  adminKey?: string;
  /** The most connections to open, when `database` is a URL. 10 by default. */
  poolSize?: number;
  /** By default, warnings and errors go to standard error as JSON. */
  logger?: Logger;
  worker?: RunnerOptions;
  /** The shops, and Stripe: the secrets of their webhooks, and the credentials to poll and write to them. */
  inbound?: InboundSettings;
  /** Lets staff sign in to the console. It needs `publicUrl` to be the address of the router. */
  oidc?: OidcOptions;
}

/** Everything that routes and CLI commands work with, wired together. */
export interface Services {
  engine: Engine;
  business: BusinessSettings;
  keys: ApiKeys;
  staff: Staff;
  /** Set only when an OpenID Connect provider is configured. */
  sessions?: Sessions;
  fulfilment: Fulfilment;
  shops: Shops;
  inbound: Inbound;
  metrics: Metrics;
  projections: Projections;
  webhooks: { endpoints: WebhookEndpoints; deliveries: WebhookDeliveries };
  retention?: Retention;
  /** All the background work: hooks, deadlines, webhooks, pruning and the feed. */
  worker: Job;
  /** The background work of a process that only serves. */
  upkeep: Job;
  /** The migrations that this start ran. */
  migrated: string[];
  /** Aborted when a shutdown begins, so that long replies end. */
  draining: AbortSignal;
  drain(): void;
  close(): Promise<void>;
}

/** Connects, checks the secrets and the workflows, and migrates. No background work runs until a job is started. */
export async function openServices(options: WaybillOptions, opening: Opening = {}): Promise<Services> {
  const {
    workflows = [orderWorkflow],
    logger = createLogger('warn'),
    gateTimeoutMs,
    defaultParcelGrams = DEFAULT_PARCEL_GRAMS,
  } = options;
  const keyring = new Keyring(options.secret, options.previousSecrets);
  const settings = checkFulfilment(options);
  const oidc = checkOidc(options, settings.publicUrl);
  const shopOptions = {
    fixed: fixedShops(checkShops(options.inbound)).map((shop) => ({
      ...shop,
      brand: settings.brands?.[shop.name as 'shopify' | 'woocommerce'],
    })),
    targets: new Targets(options.webhooks?.allowPrivateTargets ?? false),
    mayWriteBack: !options.hooks?.[WRITE_BACK],
  };
  if (!shopOptions.mayWriteBack && shopOptions.fixed.some(({ url }) => url)) {
    throw new SetupError(
      `The hook "${WRITE_BACK}" is how Waybill writes to a connected shop. Give yours another name.`,
    );
  }
  const database = await Database.open(options.database, options.poolSize);
  try {
    const schema = await readSchema(database);
    if (opening.access === 'read') database.reading = schema;
    const business = new BusinessSettings(database, keyring, settings, shopOptions, () => fulfilment.carriers);
    const fulfilment: Fulfilment = new Fulfilment(settings, { database, keyring }, business);
    const shops = new Shops(business.shops, shopOptions);
    const link = (carrier: string | null, number: string): string | null =>
      fulfilment.carriers.named(carrier)?.trackingLink?.(number) ?? trackingLink(carrier, number);
    const hooks = resolveHooks(
      fulfilment.hooks,
      writeBackHook(shops, () => engine, link),
      replacing(fulfilment.hooks, options.hooks),
    );
    const shipping = { carrier: fulfilment.carriers.forGates(), defaultParcelGrams };
    const engine: Engine = new Engine({
      database,
      keyring,
      workflows,
      hooks,
      shipping,
      resources: business.cache,
      business: business.now,
      logger,
      projectionNames: Object.keys(options.projections ?? {}),
      gateTimeoutMs,
      writeBack: (record) => writeBackOf(shops, record),
    });
    const migrated = await prepareDatabase(engine, schema, options, opening);
    const sessions = oidc && new Sessions(database, oidc);
    return { ...wire(engine, fulfilment, shops, options), business, sessions, migrated };
  } catch (error) {
    await database.close();
    throw error;
  }
}

function wire(
  engine: Engine,
  fulfilment: Fulfilment,
  shops: Shops,
  options: WaybillOptions,
): Omit<Services, 'business' | 'migrated'> {
  const { database, logger } = engine;
  const { retention } = options;
  const inbound = new Inbound(engine, shops, options.inbound?.stripe?.secret);
  const upkeep = together([feedJob(database.pool, logger), engine.resources.job(logger), inbound.job()]);
  const projections = new Projections(engine, options.projections);
  const worker = together([
    upkeep,
    new HookRunner(engine, options.worker),
    deadlineJob(engine),
    damageJob(engine),
    pruningJob(database.pool, logger, retention),
    ...(retention?.eraseAfterDays ? [retentionJob(engine, retention.eraseAfterDays)] : []),
    new WebhookDispatcher(engine, options.webhooks, options.worker?.drainMs),
    ...fulfilment.jobs(engine),
    inbound.polls(),
    ...projections.jobs(),
  ]);
  const draining = new AbortController();
  function drain(): void {
    draining.abort();
    engine.waits.end();
    engine.feedWatch.end();
  }
  return {
    engine,
    fulfilment,
    shops,
    inbound,
    keys: new ApiKeys(engine, options.adminKey),
    staff: new Staff(engine),
    metrics: new Metrics(engine),
    projections,
    webhooks: { endpoints: new WebhookEndpoints(engine, options.webhooks), deliveries: new WebhookDeliveries(engine) },
    retention,
    worker,
    upkeep,
    draining: draining.signal,
    drain,
    async close() {
      drain();
      await worker.stop();
      await fulfilment.close();
      await database.close();
    },
  };
}

function together(jobs: Job[]): Job {
  return {
    start: () => jobs.forEach((job) => job.start()),
    stop: async () => void (await Promise.all(jobs.map((job) => job.stop()))),
  };
}
