import { EventEmitter } from 'node:events';
import { advanceFeed, type Database } from '#db';
import type { Shop } from '#orders';
import type { Workflow } from '#state-machine';
import type { Activity } from './activity.ts';
import { Events } from './feed/events.ts';
import { FeedWatch } from './feed/watch.ts';
import { GateLimits } from './gates.ts';
import type { HookSet } from './hooks/definition.ts';
import { Hooks } from './hooks/hooks.ts';
import { Settling } from './hooks/settling.ts';
import type { Keyring } from './log/keyring.ts';
import type { Logger } from './logger.ts';
import { Orders } from './orders.ts';
import { type Job, Poller } from './poller.ts';
import { Store } from './store.ts';
import { WorkflowSet } from './workflows/workflow-set.ts';

export interface EngineParts {
  database: Database;
  keyring: Keyring;
  workflows: readonly Workflow[];
  hooks: HookSet;
  shop: Shop;
  logger: Logger;
  gateTimeoutMs?: number;
}

const FEED_EVERY_MS = 100;

/** Runs commands against the store. It holds no state that matters, so any number may share a database. */
export class Engine {
  readonly database: Database;
  readonly keyring: Keyring;
  readonly workflows: WorkflowSet;
  readonly hookSet: HookSet;
  readonly shop: Shop;
  readonly logger: Logger;
  readonly gates: GateLimits;
  readonly store: Store;
  readonly settling: Settling;
  readonly activity: Activity = new EventEmitter();
  readonly feedWatch: FeedWatch;
  readonly events = new Events(this);
  readonly orders = new Orders(this);
  readonly hooks = new Hooks(this);

  constructor({ database, keyring, workflows, hooks, shop, logger, gateTimeoutMs = 5000 }: EngineParts) {
    this.database = database;
    this.keyring = keyring;
    this.workflows = new WorkflowSet(workflows, hooks);
    this.hookSet = hooks;
    this.shop = shop;
    this.logger = logger;
    this.gates = new GateLimits(gateTimeoutMs);
    this.store = new Store(database, keyring, hooks);
    this.settling = new Settling(this.store);
    this.feedWatch = new FeedWatch(database);
  }
}

/** Gives committed events their place in the feed. */
export function feedJob({ database, logger }: Engine): Job {
  return new Poller('feed', FEED_EVERY_MS, logger, () => advanceFeed(database.pool));
}
