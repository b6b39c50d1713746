import type { Entry } from './event.ts';
import { evolve } from './evolve.ts';
import { merged } from './merged.ts';
import { type Move, moveBetween } from './move.ts';
import type { JsonObject, Order } from './order.ts';
import { type OrderRecord, toOrder } from './record.ts';

export type HookStatus = 'pending' | 'running' | 'succeeded' | 'dead' | 'skipped';

/** One hook of one order, as the queue holds it. */
export interface QueuedHook {
  /** Counts the order's hooks, from 1. */
  number: number;
  /** Of the event that queued it. */
  seq: number;
  hook: string;
  status: HookStatus;
  attempts: number;
  prior_attempts: number;
  superseded: boolean;
  input: object | null;
  error: string | null;
  /** Null while it is held. */
  due_in_ms: number | null;
  outcome_seq?: number;
}

export interface WantedHook {
  hook: string;
  input?: JsonObject;
}

export interface NewEvent {
  type: string;
  data?: object;
  personal?: object;
  occurred_at?: string;
  /** The hooks that it makes due. */
  queue?: WantedHook[];
}

export const hookId = (orderId: string, number: number): string => `${orderId}-${number}`;

/**
 * What a command would write: its events, the order that they fold to, and the hooks that it queued or changed. A
 * command fills a draft, and the engine commits the draft whole or throws it away.
 */
export class Draft {
  readonly entries: Entry[] = [];
  readonly moves: Move[] = [];
  readonly changedHooks = new Map<number, QueuedHook>();
  /** Names that must be this order's alone. The write loses when one is taken. */
  readonly names: { kind: string; name: string }[] = [];
  readonly now: string;
  private after?: OrderRecord;

  constructor(
    readonly id: string,
    now: string,
    readonly before?: OrderRecord,
    private readonly hooksBefore: QueuedHook[] = [],
  ) {
    this.after = before;
    this.now = before && before.progress.recorded_at > now ? before.progress.recorded_at : now;
  }

  get record(): OrderRecord {
    if (!this.after) throw new Error('The order has not been placed yet.');
    return this.after;
  }

  get order(): Order {
    return toOrder(this.record);
  }

  /** The unfinished hooks, in sequence, as the draft leaves them. */
  get hooks(): QueuedHook[] {
    const all = new Map(this.hooksBefore.map((hook) => [hook.number, hook]));
    for (const [number, hook] of this.changedHooks) all.set(number, hook);
    return [...all.values()].filter(({ status }) => status !== 'succeeded' && status !== 'skipped');
  }

  get isEmpty(): boolean {
    return this.entries.length === 0 && this.changedHooks.size === 0;
  }

  /** Only an `order.*` event raises the version. Returns the event's `seq`. */
  append({ type, data = {}, personal, occurred_at = this.now, queue = [] }: NewEvent): number {
    const { seq = 0, version = 0, hooks_queued = 0, erased = false } = this.after?.progress ?? {};
    const entry: Entry = {
      seq: seq + 1,
      version: type.startsWith('order.') ? version + 1 : version,
      type,
      occurred_at,
      recorded_at: this.now,
      data: queue.length > 0 ? merged(data, { hooks: queue.map(({ hook }) => hook) }) : data,
      personal: erased ? undefined : personal,
    };
    this.entries.push(entry);
    const before = this.after;
    this.after = evolve(this.id, before, entry);
    const move = moveBetween(before, this.after, entry);
    if (move) this.moves.push(move);
    queue.forEach((wanted, index) => this.change(newHook(wanted, hooks_queued + index + 1, entry.seq)));
    return entry.seq;
  }

  /** Writes the hook, changed or not. The write loses if a worker has claimed the hook since it was read. */
  change(hook: QueuedHook, changes?: Partial<QueuedHook>): void {
    this.changedHooks.set(hook.number, merged(hook, changes));
  }
}

function newHook({ hook, input }: WantedHook, number: number, seq: number): QueuedHook {
  return {
    number,
    seq,
    hook,
    status: 'pending',
    attempts: 0,
    prior_attempts: 0,
    superseded: false,
    input: input ?? null,
    error: null,
    due_in_ms: null,
  };
}
