import {
  type Call,
  eraseExpired,
  type ErasureOptions,
  type ErasureReport,
  type Events,
  type Hooks,
  type Job,
  type NewRule,
  type Orders,
  type Overview,
  type Projections,
  readOverview,
  rebuildLog,
  type RebuildOptions,
  type RebuildReport,
  type RehearsalOptions,
  type RehearsalReport,
  rehearse,
  rehearseRule,
  type Resources,
  type RuleRehearsal,
  type Shipments,
  takeCheckpoint,
  type Upgrade,
  upgradeOrders,
  type UpgradeReport,
  verifyLog,
  type VerifyOptions,
  type VerifyReport,
} from '#engine';
import type { NewWarehouse, WarehouseSettings } from '#fulfilment';
import type { Rule } from '#orders';
import { inboundSettingsShape, type NewShop, type Shop } from '#shops';
import type { Router } from 'express';
import { z } from 'zod';
import { checkOptions, configShape } from './config-checks.ts';
import type { Config } from './config.ts';
import { apiRouter, type RouterOptions } from './http/router.ts';
import { allRoutes } from './routes/index.ts';
import { openServices, type WaybillOptions } from './services.ts';

/** Waybill as a library. */
export interface Waybill {
  orders: Orders;
  shipments: Shipments;
  /** The feed of all orders' events. */
  events: Events;
  hooks: Hooks;
  projections: Pick<Projections, 'list' | 'rebuild'>;
  /** The settings that an admin changes while Waybill runs. */
  shops: Resources<Shop, NewShop>;
  warehouses: Resources<WarehouseSettings, NewWarehouse>;
  rules: Resources<Rule, NewRule>;
  /** Which of the latest orders a rule would have acted on: a new one, or a saved one by its name. It writes nothing. */
  rehearseRule(rule: Partial<NewRule>, options?: { limit?: number }): Promise<RuleRehearsal>;
  /** Runs hooks, deadlines, webhooks and projections. Any number of processes may run one. */
  worker: Job;
  /** The HTTP API, to mount in an Express app. */
  router(options?: RouterOptions): Router;
  /** Moves the open orders of one workflow version to a newer one. */
  upgrade(upgrade: Upgrade, call?: Pick<Call, 'actor' | 'dryRun'>): Promise<UpgradeReport>;
  /** How many orders are in each state, how long they stay there, and what needs attention. */
  overview(): Promise<Overview>;
  /** Checks the whole log. `orders.verify` checks one order's. With a `checkpoint`, all that it covers must be unchanged too. */
  verify(options?: VerifyOptions & { checkpoint?: string }): Promise<VerifyReport>;
  /** One line to keep outside the database, which covers every event so far. */
  checkpoint(): Promise<string>;
  /** Restores the orders' rows, the ledger and the overview from the log. It is safe while serving, and runs no hook. */
  rebuild(options?: RebuildOptions): Promise<RebuildReport>;
  /** Erases the orders that `retention.eraseAfterDays` has made due, as the worker does. A dry run counts them. */
  eraseExpired(options?: ErasureOptions): Promise<ErasureReport>;
  /** Puts the recorded commands to the workflows again, and reports each that would end otherwise. It writes nothing. */
  rehearse(options?: RehearsalOptions): Promise<RehearsalReport>;
  /** What `GET /metrics` answers, for a process that mounts no router. */
  metrics(): Promise<string>;
  /** Stops the worker, and closes the pool unless it is yours. */
  close(): Promise<void>;
}

export const optionsShape = configShape.extend({
  database: z.union(
    [z.string().min(1), z.looseObject({ connect: z.function() })],
    'expected a PostgreSQL URL or a pg pool',
  ),
  secret: z.string().min(32),
  previousSecrets: z.array(z.string().min(32)).optional(),
  adminKey: z.string().min(24).optional(),
  poolSize: z.int().min(2).optional(),
  logger: z.unknown().optional(),
  worker: z
    .strictObject({ leaseMs: z.int().min(100), drainMs: z.int().min(0) })
    .partial()
    .optional(),
  inbound: inboundSettingsShape.optional(),
  oidc: z.unknown().optional(),
} satisfies Record<Exclude<keyof WaybillOptions, keyof Config>, z.ZodType>);

/**
 * Connects and migrates. Nothing runs in the background until `worker.start()`.
 *
 * ```ts
 * const waybill = await createWaybill({ database: pool, secret });
 * app.use('/fulfilment', waybill.router({ authenticate: (req) => ({ actor: req.user.name, role: 'operator' }) }));
 * waybill.worker.start();
 * ```
 */
export async function createWaybill(options: WaybillOptions): Promise<Waybill> {
  checkOptions(optionsShape, options, 'createWaybill');
  const services = await openServices(options);
  const { engine, business, worker } = services;
  return {
    orders: engine.orders,
    shipments: engine.shipments,
    events: engine.events,
    hooks: engine.hooks,
    projections: services.projections,
    shops: business.shops,
    warehouses: business.warehouses,
    rules: business.rules,
    rehearseRule: (rule, limits) => rehearseRule(engine, business.rules, rule, limits),
    worker,
    router: (routerOptions) => apiRouter(allRoutes(services), services, routerOptions),
    upgrade: (upgrade, call) => upgradeOrders(engine, upgrade, call),
    overview: () => readOverview(engine),
    verify: (verifyOptions) => verifyLog(engine, verifyOptions),
    checkpoint: () => takeCheckpoint(engine.database),
    rebuild: (rebuildOptions) => rebuildLog(engine, rebuildOptions),
    eraseExpired: (erasure) => eraseExpired(engine, { eraseAfterDays: options.retention?.eraseAfterDays, ...erasure }),
    rehearse: async (rehearsal) => rehearse(engine, await services.keys.roles(), rehearsal),
    metrics: () => services.metrics.scrape(),
    close: () => services.close(),
  };
}
