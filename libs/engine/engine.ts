import { EventEmitter } from 'node:events';
import { type Database } from '#db';
import type { Rules, ShippingSettings } from '#orders';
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
import { WorkflowSet } from './workflows/workflow-set.ts';

export interface EngineParts {
  database: Database;
  keyring: Keyring;
  workflows: readonly Workflow[];
  hooks: HookSet;
  shipping: ShippingSettings;
  logger: Logger;
  gateTimeoutMs?: number;
  writeBack?: Rules['writeBack'];
}

/** Wires the parts, each of which names the others that it uses. It holds no state that matters, so any number may share a database. */
export class Engine {
  readonly database: Database;
  readonly keyring: Keyring;
  readonly workflows: WorkflowSet;
  readonly hookSet: HookSet;
  readonly shipping: ShippingSettings;
  readonly logger: Logger;
  readonly gates: Gates;
  readonly store: Store;
  readonly waits: HookWaits;
  readonly activity: Activity = new EventEmitter();
  readonly feedWatch: FeedWatch;
  readonly events = new Events(this);
  readonly orders: Orders = ordersOf(this);
  readonly hooks: Hooks;

  constructor({ database, keyring, workflows, hooks, shipping, logger, gateTimeoutMs = 5000, writeBack }: EngineParts) {
    this.database = database;
    this.keyring = keyring;
    this.workflows = new WorkflowSet(workflows, hooks);
    this.hookSet = hooks;
    this.shipping = shipping;
    this.logger = logger;
    this.gates = new Gates(this.workflows, shipping, hooks, gateTimeoutMs, writeBack);
    this.store = new Store(database, keyring, hooks);
    this.waits = new HookWaits(this.store);
    this.hooks = new Hooks(database, this.store, this.waits, hooks, shipping);
    this.feedWatch = new FeedWatch(database);
  }
}
