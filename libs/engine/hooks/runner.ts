import { setTimeout as sleep } from 'node:timers/promises';
import {
  Batcher,
  claimHooks,
  type Database,
  findSignedEvents,
  type Lease,
  type Place,
  renewLeases,
  type SignedEvent,
} from '#db';
import {
  type Draft,
  failHook,
  hookId,
  hookInput,
  isPaused,
  type Later,
  type OrderEvent,
  Problem,
  type QueuedHook,
  skipHook,
} from '#orders';
import type { Snapshot } from '../commands/snapshot.ts';
import type { Handover, LocalWorker, Store } from '../commands/store.ts';
import { type Job, Poller } from '../jobs/poller.ts';
import { recheckOrders } from '../log/damage.ts';
import type { Keyring } from '../log/keyring.ts';
import { writtenEvent } from '../log/stored-event.ts';
import { damaged, queuingEvent } from '../log/authenticity.ts';
import { type Activity, type HookAttempt, stopwatch } from '../monitoring/activity.ts';
import { loggable, type Logger } from '../monitoring/logger.ts';
import { type TraceContext, unpackTrace } from '../monitoring/trace.ts';
import type { WorkflowSet } from '../workflows/workflow-set.ts';
import { attempt, eventIsMissing, Interrupted, isPermanent, type Outcome } from './attempt.ts';
import type { Hook, HookSet } from './definition.ts';
import { LeaseController } from './lease.ts';
import { judgeOnce } from './once.ts';
import { leased, Outcomes } from './outcomes.ts';
import { ResultRoom, type Share } from './result-room.ts';
import { mustFollow } from './schedule.ts';
import { Slots } from './slots.ts';

export interface RunnerOptions {
  /** How long after a worker's death another takes over its hooks. */
  leaseMs?: number;
  /** How long `stop` lets running hooks finish before it interrupts them. */
  drainMs?: number;
}

interface RunnerParts {
  database: Database;
  keyring: Keyring;
  store: Store;
  workflows: WorkflowSet;
  hookSet: HookSet;
  activity: Activity;
  logger: Logger;
}

interface Running extends Lease {
  controller: LeaseController;
  share: Share;
}

/** The event that queued a hook, where this process has just written it. */
interface Queuing {
  event: OrderEvent;
  trace?: string;
}

const POLL_MS = 100;
/** A hook that keeps killing its worker is given up this many attempts past its policy. */
const CRASHES_FORGIVEN = 3;

/** Claims due hooks under a lease, runs them, and records each outcome once. */
export class HookRunner implements Job, LocalWorker {
  private readonly slots: Map<string, Slots>;
  private readonly running = new Map<Running, Promise<void>>();
  /** Writes in progress that have claimed hooks for this worker. */
  private readonly taking = new Set<Promise<void>>();
  private readonly events: Batcher<Place, SignedEvent | undefined>;
  private readonly outcomes: Outcomes;
  private readonly room = new ResultRoom();
  private readonly claiming: Poller;
  private readonly renewing: Poller;
  private readonly leaseMs: number;
  private readonly drainMs: number;

  constructor(
    private readonly parts: RunnerParts,
    { leaseMs = 15_000, drainMs = 10_000 }: RunnerOptions = {},
  ) {
    this.leaseMs = leaseMs;
    this.drainMs = drainMs;
    this.slots = new Map([...parts.hookSet].map(([name, { concurrency }]) => [name, new Slots(concurrency)]));
    this.events = new Batcher((places) => findSignedEvents(parts.database.pool, places));
    this.outcomes = new Outcomes(parts.store);
    this.claiming = new Poller('hooks', POLL_MS, parts.logger, () => this.claim());
    this.renewing = new Poller('leases', leaseMs / 5, parts.logger, () => this.renew());
  }

  start(): void {
    this.parts.store.off('committed', this.notice).on('committed', this.notice);
    this.parts.store.worker = this;
    this.claiming.start();
    this.renewing.start();
  }

  async stop(): Promise<void> {
    this.parts.store.off('committed', this.notice);
    if (this.parts.store.worker === this) this.parts.store.worker = undefined;
    await Promise.all([this.claiming.stop(), ...this.taking]);
    const timer = setTimeout(() => {
      for (const { controller } of this.running.keys()) controller.abort(new Interrupted('The worker was stopped.'));
    }, this.drainMs);
    await Promise.all(this.running.values());
    clearTimeout(timer);
    await this.renewing.stop();
  }

  /** Whether this worker may run the order's hooks. An open order on an unknown workflow version is left to others. */
  serves({ record: { progress } }: Draft): boolean {
    return progress.finished === true || this.parts.workflows.find(progress.workflow) !== undefined;
  }

  /** Claims the draft's due hooks in the draft itself, while slots are free. That saves a claim and two reads. */
  take(draft: Draft): Handover | undefined {
    const leases: Lease[] = [];
    for (const hook of draft.changedHooks.values()) {
      const slots = this.slots.get(hook.hook);
      if (hook.status !== 'pending' || hook.due_in_ms !== 0 || !slots?.free) continue;
      slots.enter();
      const attempts = hook.attempts + 1;
      draft.change(hook, { status: 'running', attempts, due_in_ms: this.leaseMs });
      leases.push({ order_id: draft.id, number: hook.number, seq: hook.seq, hook: hook.hook, attempts });
    }
    if (leases.length === 0) return undefined;

    const askedAt = Date.now();
    let ended: () => void;
    const taking = new Promise<void>((resolve) => (ended = resolve));
    this.taking.add(taking);
    const end: Handover['end'] = (written) => {
      const known = written && (written.snapshot ?? this.parts.store.inspect(draft.id));
      for (const lease of leases) {
        const index = written?.events.findIndex(({ seq }) => seq === lease.seq) ?? -1;
        const [row, entry] = [written?.events[index], draft.entries[index]];
        const queuing = row && entry && { event: writtenEvent(row, entry), trace: row.trace };
        if (known) this.begin(lease, askedAt, known, queuing);
        else this.slots.get(lease.hook)?.release();
      }
      this.taking.delete(taking);
      ended();
    };
    return { claimed: leases.map(({ number }) => number), end };
  }

  /** After each commit of this process: reports inline hooks, and claims due hooks without waiting for a poll. */
  private readonly notice = ({ hooks }: Snapshot, inline: HookAttempt[]): void => {
    for (const attempted of inline) this.parts.activity.emit('hook', attempted);
    if (hooks.some(({ hook, due_in_ms }) => due_in_ms === 0 && this.slots.get(hook)?.free)) this.claiming.wake();
  };

  private async claim(): Promise<void> {
    const { database, workflows } = this.parts;
    // Throws if the clock disagrees with the database's. No outcome could then be recorded, so no hook may begin.
    await database.clock.now();
    const free = new Map(
      [...this.slots].map(([name, { free }]) => [name, free] as const).filter(([, free]) => free > 0),
    );
    const askedAt = Date.now();
    const leases = free.size > 0 ? await claimHooks(database.pool, free, workflows.keys, this.leaseMs) : [];
    const reads = new Map<string, Promise<Snapshot>>();
    for (const lease of leases) {
      const read = reads.get(lease.order_id) ?? this.parts.store.inspect(lease.order_id);
      reads.set(lease.order_id, read);
      this.slots.get(lease.hook)?.enter();
      this.begin(lease, askedAt, read);
    }
  }

  /** Starts an attempt, whose slot the caller has taken. Without `queuing`, the event is read from the database. */
  private begin(lease: Lease, askedAt: number, known: Later<Snapshot>, queuing?: Queuing): void {
    const running = { controller: new LeaseController(this.leaseMs, askedAt), share: this.room.share(lease), ...lease };
    const slots = this.slots.get(lease.hook);
    const done = this.run(running, known, queuing)
      .catch((error: unknown) => {
        this.log(lease, error, 'hook not recorded: it runs again when its lease ends');
        return false;
      })
      .then((failed) => {
        running.share.leave();
        this.running.delete(running);
        if (slots?.leave(failed)) this.claiming.wake();
      });
    this.running.set(running, done);
  }

  /** Resolves to true if the attempt failed in a way that suggests that the hook's service is down. */
  private async run(running: Running, known: Later<Snapshot>, queuing?: Queuing): Promise<boolean> {
    const [read, signed] = await Promise.all([known, queuing ? undefined : this.events.add(running)]);
    const { share, controller } = running;
    const snapshot = (await share.enter(controller.signal)) ? await this.parts.store.inspect(running.order_id) : read;
    if (snapshot.isDamaged) {
      this.log(running, damaged(), 'hook waits for the repair of its order');
      await this.parts.database.damaged.holdHook(running);
      return false;
    }
    const queued = leased(snapshot.hooks, running);
    const hook = this.parts.hookSet.get(running.hook);
    if (!queued || !hook) return false;

    const event = queuing?.event ?? queuingEvent(this.parts.keyring, signed, snapshot.record, queued);
    if (!event) await recheckOrders(this.parts, [running.order_id]);
    const trace = unpackTrace((queuing ?? signed)?.trace);
    const reason = reasonNotToRun(hook, queued, snapshot);
    const { instead = reason, earlier } =
      hook.once && !reason ? await judgeOnce(this.parts, snapshot.record, queued) : {};
    const elapsed = stopwatch();
    const { outcome, error } =
      event && !instead
        ? await attempt(hook, queued, { record: snapshot.record, event, trace, earlier, share }, controller)
        : { outcome: instead ?? eventIsMissing };
    if (!instead) {
      this.parts.activity.emit('hook', { hook: running.hook, seconds: elapsed(), failed: error !== undefined });
    }
    if (error !== undefined) this.log(running, error, 'hook attempt failed');
    let recorded = false;
    try {
      recorded = await this.record(running, snapshot, outcome, trace);
    } finally {
      if (!recorded && !instead) {
        const { order_id, hook } = running;
        this.parts.activity.emit('unrecorded', { order_id, hook, input: hookInput(snapshot.record, queued) });
      }
    }
    return error !== undefined && !isPermanent(error);
  }

  /**
   * Records the outcome. The work is already done, so this retries through an outage for the length of a lease.
   * Resolves to false, and records nothing, if another worker has taken the lease.
   */
  private async record(lease: Lease, known: Snapshot, outcome: Outcome, trace: TraceContext): Promise<boolean> {
    const until = performance.now() + this.leaseMs;
    for (;;) {
      try {
        return await this.outcomes.record({ lease, known, outcome, trace });
      } catch (error) {
        if (!(error instanceof Problem && error.code === 'unavailable') || performance.now() > until) throw error;
        await sleep(250);
      }
    }
  }

  private async renew(): Promise<void> {
    if (this.running.size === 0) return;
    const [held, askedAt] = [[...this.running.keys()], Date.now()];
    const lost = await renewLeases(this.parts.database.pool, held, this.leaseMs);
    for (const { controller } of held) controller.renewedAt = askedAt;
    for (const { controller } of lost) controller.abort(new Error('The lease was lost.'));
  }

  private log({ order_id, number, hook, attempts }: Lease, error: unknown, message: string): void {
    this.parts.logger.warn({ hook, hook_id: hookId(order_id, number), attempts, error: loggable(error) }, message);
  }
}

/**
 * The outcome to record in place of an attempt, if the hook must not run now. The order may have changed since the hook
 * was claimed, above all if its first worker died.
 */
function reasonNotToRun(hook: Hook, queued: QueuedHook, { record, hooks }: Snapshot): Outcome | undefined {
  if (queued.superseded) return skipHook;
  if ((isPaused(record.progress, queued) && hook.waits !== 'never') || mustFollow(record, queued, hook, hooks)) {
    return (draft, current) =>
      current.superseded ? skipHook(draft, current) : draft.change(current, { status: 'pending', due_in_ms: null });
  }
  if (queued.attempts - queued.prior_attempts > hook.retry.attempts + CRASHES_FORGIVEN) {
    return (draft, current) => failHook(draft, current, 'Its workers kept stopping before it finished.');
  }
  return undefined;
}
