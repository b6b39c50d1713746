import { EventEmitter } from 'node:events';
import { type Database } from '#db';
import type { Business, Setup, ShippingSettings } from '#orders';
import type { Workflow } from '#state-machine';
import { Gates } from './commands/gates.ts';
import { Store } from './commands/store.ts';
import { Events } from './feed/events.ts';
import { FeedWatch } from './feed/watch.ts';
import type { HookSet } from './hooks/definition.ts';
import { Hooks } from './hooks/hooks.ts';
import { HookWaits } from './hooks/waits.ts';
import type { Keyring } from './log/keyring.ts';
import type { Activity } from './monitoring/activity.ts';
import type { Logger } from './monitoring/logger.ts';
import { type Orders, ordersOf } from './orders/orders.ts';
import { Shipments } from './orders/shipments.ts';
import type { ResourceCache } from './resources/cache.ts';
import { WorkflowSet } from './workflows/workflow-set.ts';

export interface EngineParts {
  database: Database;
  keyring: Keyring;
  workflows: readonly Workflow[];
  hooks: HookSet;
  shipping: ShippingSettings;
  resources: ResourceCache;
  /** The shops, warehouses and rules, as `resources` has them now. */
  business: () => Business;
  logger: Logger;
  projectionNames?: string[];
  gateTimeoutMs?: number;
  writeBack?: Setup['writeBack'];
}

/** Wires the engine's parts together. All lasting state is in the database, so any number of engines may share one. */
export class Engine {
  readonly database: Database;
  readonly keyring: Keyring;
  readonly workflows: WorkflowSet;
  readonly hookSet: HookSet;
  readonly shipping: ShippingSettings;
  readonly resources: ResourceCache;
  readonly business: () => Business;
  readonly logger: Logger;
  readonly projectionNames: string[];
  readonly gates: Gates;
  readonly store: Store;
  readonly waits: HookWaits;
  readonly activity: Activity = new EventEmitter();
  readonly feedWatch: FeedWatch;
  readonly events = new Events(this);
  readonly orders: Orders = ordersOf(this);
  readonly shipments = new Shipments(this);
  readonly hooks: Hooks;

  constructor(parts: EngineParts) {
    const {
      database,
      keyring,
      workflows,
      hooks,
      shipping,
      resources,
      business,
      logger,
      gateTimeoutMs = 5000,
      writeBack,
    } = parts;
    this.resources = resources;
    this.business = business;
    this.database = database;
    this.keyring = keyring;
    this.workflows = new WorkflowSet(workflows, hooks);
    this.hookSet = hooks;
    this.shipping = shipping;
    this.logger = logger;
    this.projectionNames = parts.projectionNames ?? [];
    this.gates = new Gates(this.workflows, shipping, hooks, gateTimeoutMs, business, writeBack);
    this.store = new Store(database, keyring, hooks, resources, gateTimeoutMs);
    this.waits = new HookWaits(this.store);
    this.hooks = new Hooks(database, this.store, this.waits, hooks, shipping);
    this.feedWatch = new FeedWatch(database);
  }
}
