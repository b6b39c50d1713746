import { setTimeout as sleep } from 'node:timers/promises';
import { claimHooks, findEvents, type Lease, renewLeases, type StoredEvent } from '#db';
import { EXCEPTION, failHook, hookId, hookInput, Problem, type QueuedHook, skipHook } from '#orders';
import { stopwatch } from '../activity.ts';
import type { Engine } from '../engine.ts';
import { toOrderEvent } from '../log/stored-event.ts';
import { loggable } from '../logger.ts';
import { type Job, Poller } from '../poller.ts';
import type { Snapshot } from '../store.ts';
import { type TraceContext, unpackTrace } from '../trace.ts';
import { attempt, Interrupted, isPermanent, type Outcome } from './attempt.ts';
import type { Hook } from './definition.ts';
import { Lane } from './lane.ts';

export interface RunnerOptions {
  /** How long after a worker's death another takes over its hooks. */
  leaseMs?: number;
  /** How long `stop` lets running hooks finish before it interrupts them. */
  drainMs?: number;
}

interface Running extends Lease {
  controller: AbortController;
}

const POLL_MS = 100;
/** A hook that keeps killing its worker is given up this many attempts past its policy. */
const CRASHES_FORGIVEN = 3;

/** Claims due hooks under a lease, runs them, and records each outcome once. */
export class HookRunner implements Job {
  private readonly lanes: Map<string, Lane>;
  private readonly running = new Map<Running, Promise<void>>();
  private readonly claiming: Poller;
  private readonly renewing: Poller;
  private readonly leaseMs: number;
  private readonly drainMs: number;

  constructor(
    private readonly engine: Engine,
    { leaseMs = 15_000, drainMs = 10_000 }: RunnerOptions = {},
  ) {
    this.leaseMs = leaseMs;
    this.drainMs = drainMs;
    this.lanes = new Map([...engine.hookSet].map(([name, { concurrency }]) => [name, new Lane(concurrency)]));
    this.claiming = new Poller('hooks', POLL_MS, engine.logger, () => this.claim());
    this.renewing = new Poller('leases', leaseMs / 5, engine.logger, () => this.renew());
  }

  start(): void {
    this.engine.store.off('committed', this.notice).on('committed', this.notice);
    this.claiming.start();
    this.renewing.start();
  }

  async stop(): Promise<void> {
    this.engine.store.off('committed', this.notice);
    await this.claiming.stop();
    const timer = setTimeout(() => {
      for (const { controller } of this.running.keys()) controller.abort(new Interrupted('The worker was stopped.'));
    }, this.drainMs);
    await Promise.all(this.running.values());
    clearTimeout(timer);
    await this.renewing.stop();
  }

  /** This process's own writes need not wait for the next poll. */
  private readonly notice = ({ hooks }: Snapshot): void => {
    if (hooks.some(({ hook, due_in_ms }) => due_in_ms === 0 && this.lanes.get(hook)?.free)) this.claiming.wake();
  };

  private async claim(): Promise<void> {
    const { database, workflows } = this.engine;
    const slots = new Map(
      [...this.lanes].map(([name, { free }]) => [name, free] as const).filter(([, free]) => free > 0),
    );
    const leases = slots.size > 0 ? await claimHooks(database.pool, slots, workflows.keys, this.leaseMs) : [];
    const events = findEvents(database.pool, leases);
    leases.forEach((lease, index) =>
      this.begin(
        lease,
        events.then((found) => found[index]),
      ),
    );
  }

  private begin(lease: Lease, event: Promise<StoredEvent | undefined>): void {
    const running = { controller: new AbortController(), ...lease };
    const lane = this.lanes.get(lease.hook);
    lane?.enter();
    const done = this.run(running, event)
      .catch((error: unknown) => {
        this.log(lease, error, 'hook not recorded: it runs again when its lease ends');
        return false;
      })
      .then((failed) => {
        this.running.delete(running);
        if (lane?.leave(failed)) this.claiming.wake();
      });
    this.running.set(running, done);
  }

  /** Resolves to whether it failed in a way that says the service behind it is down. */
  private async run(running: Running, stored: Promise<StoredEvent | undefined>): Promise<boolean> {
    const [snapshot, event] = await Promise.all([this.engine.store.load(running.order_id), stored]);
    const queued = leased(snapshot.hooks, running);
    const hook = this.engine.hookSet.get(running.hook);
    if (!queued || !hook) return false;

    const instead = reasonNotToRun(hook, queued, snapshot);
    const elapsed = stopwatch();
    const { outcome, error } =
      event && !instead
        ? await attempt(
            hook,
            queued,
            { record: snapshot.record, event: toOrderEvent(event), trace: unpackTrace(event.trace) },
            running.controller,
          )
        : { outcome: instead ?? eventIsMissing };
    if (!instead) {
      this.engine.activity.emit('hook', { hook: running.hook, seconds: elapsed(), failed: error !== undefined });
    }
    if (error !== undefined) this.log(running, error, 'hook attempt failed');
    let recorded = false;
    try {
      recorded = await this.record(running, snapshot, outcome, unpackTrace(event?.trace));
    } finally {
      if (!recorded && !instead) {
        const { order_id, hook } = running;
        this.engine.activity.emit('unrecorded', { order_id, hook, input: hookInput(snapshot.record, queued) });
      }
    }
    return error !== undefined && !isPermanent(error);
  }

  /** The work is done, so an outage is waited out. A worker whose lease has gone to another records nothing. */
  private async record(lease: Lease, known: Snapshot, outcome: Outcome, trace: TraceContext): Promise<boolean> {
    const until = Date.now() + this.leaseMs;
    for (;;) {
      try {
        const { snapshot } = await this.engine.store.execute(
          {
            id: lease.order_id,
            known,
            decide(draft) {
              const hook = leased(draft.hooks, lease);
              if (hook) outcome(draft, hook);
            },
          },
          { actor: 'worker', trace },
        );
        return snapshot !== undefined;
      } catch (error) {
        if (!(error instanceof Problem && error.code === 'unavailable') || Date.now() > until) throw error;
        await sleep(250);
      }
    }
  }

  private async renew(): Promise<void> {
    if (this.running.size === 0) return;
    const lost = await renewLeases(this.engine.database.pool, [...this.running.keys()], this.leaseMs);
    for (const { controller } of lost) controller.abort(new Error('The lease was lost.'));
  }

  private log({ order_id, number, hook, attempts }: Lease, error: unknown, message: string): void {
    this.engine.logger.warn({ hook, hook_id: hookId(order_id, number), attempts, error: loggable(error) }, message);
  }
}

function leased(hooks: QueuedHook[], lease: Lease): QueuedHook | undefined {
  const hook = hooks.find(({ number }) => number === lease.number);
  return hook?.status === 'running' && hook.attempts === lease.attempts ? hook : undefined;
}

const eventIsMissing: Outcome = (draft, hook) => failHook(draft, hook, 'Its event is missing. Run `waybill verify`.');

/** The order may have moved on since the hook was claimed, above all when its first worker died. */
function reasonNotToRun(hook: Hook, queued: QueuedHook, { record }: Snapshot): Outcome | undefined {
  if (queued.superseded) return skipHook;
  if (record.progress.state === EXCEPTION && hook.waits !== 'never') {
    return (draft, current) =>
      current.superseded ? skipHook(draft, current) : draft.change(current, { status: 'pending', due_in_ms: null });
  }
  if (queued.attempts - queued.prior_attempts > hook.retry.attempts + CRASHES_FORGIVEN) {
    return (draft, current) => failHook(draft, current, 'Its workers kept stopping before it finished.');
  }
  return undefined;
}
