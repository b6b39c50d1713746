import { WatchedSender } from './caller.ts';
import type { Entry } from './event.ts';
import { evolve } from './evolve.ts';
import type { QueuedHook, WantedHook } from './hooks/queued-hook.ts';
import { merged } from './merged.ts';
import { entriesBetween } from './money/ledger.ts';
import type { Order } from './order.ts';
import type { OrderRecord } from './record.ts';
import type { Given } from './recorded-command.ts';
import { type StateChange, stateChange } from './transitions/state-change.ts';
import { toOrder } from './view.ts';

export interface NewEvent {
  type: string;
  data?: object;
  personal?: object;
  occurred_at?: string;
  /** The hooks that it makes due. */
  queue?: WantedHook[];
}

/**
 * What a command would write: its events, the order that they fold to, and the hooks that it queued or changed. A
 * command fills a draft, and the engine commits the draft whole or throws it away.
 */
export class Draft {
  readonly entries: Entry[] = [];
  readonly stateChanges: StateChange[] = [];
  readonly changedHooks = new Map<number, QueuedHook>();
  /** Names that must be this order's alone. The write loses when one is taken. */
  readonly names: { kind: string; name: string }[] = [];
  readonly now: string;
  private after?: OrderRecord;
  private version: number;

  constructor(
    readonly id: string,
    now: string,
    readonly before?: OrderRecord,
    private readonly hooksBefore: QueuedHook[] = [],
    readonly sender = new WatchedSender(),
  ) {
    this.after = before;
    this.version = before?.progress.version ?? 0;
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
    if (this.changedHooks.size === 0) return this.hooksBefore;
    const unchanged = this.hooksBefore.filter(({ number }) => !this.changedHooks.has(number));
    return [...unchanged, ...this.changedHooks.values()]
      .filter(({ status }) => status !== 'succeeded' && status !== 'skipped')
      .sort((a, b) => a.number - b.number);
  }

  get isEmpty(): boolean {
    return this.entries.length === 0 && this.changedHooks.size === 0;
  }

  /** A command has passed its gates. The events that follow have the next version, however many they are. */
  accept(): void {
    this.version++;
  }

  /** Returns the event's `seq`. */
  append({ type, data = {}, personal, occurred_at = this.now, queue = [] }: NewEvent): number {
    const before = this.after;
    const { seq = 0, hooks_queued = 0, erased = false } = before?.progress ?? {};
    const entry: Entry = {
      seq: seq + 1,
      version: this.version,
      type,
      occurred_at,
      recorded_at: this.now,
      data: queue.length > 0 ? merged(data, namesOf(queue)) : data,
      personal: erased ? undefined : personal,
    };
    this.entries.push(entry);
    this.after = evolve(this.id, before, entry);
    // Whatever changes the money of an order that is in the ledger carries its own entries.
    const entries = before?.progress.booked ? entriesBetween(before, this.after) : [];
    if (entries.length > 0) entry.data = merged(entry.data, { entries });
    const change = stateChange(before, this.after, entry);
    if (change) this.stateChanges.push(change);
    queue.forEach((wanted, index) => this.change(newHook(wanted, hooks_queued + index + 1, entry.seq)));
    return entry.seq;
  }

  /** Keeps what the last command's gates were given and its events would not tell, so that it can be rehearsed. */
  keep(given: Given = {}): void {
    if (this.sender.isRoleAsked) given.role = this.sender.role;
    const first = Object.keys(given).length > 0 && this.entries.find(({ version }) => version === this.version);
    if (first) first.data = merged(first.data, { given: merged((first.data as { given?: Given }).given ?? {}, given) });
  }

  /** Writes the hook, changed or not. The write loses if a worker has claimed the hook since it was read. */
  change(hook: QueuedHook, changes?: Partial<QueuedHook>): void {
    this.changedHooks.set(hook.number, merged(hook, changes));
  }
}

function namesOf(queue: WantedHook[]): { hooks: string[]; hook_shipments?: (number | null)[] } {
  const hooks = queue.map(({ hook }) => hook);
  const hook_shipments = queue.map(({ input }) => input?.shipment ?? null);
  return hook_shipments.some(Boolean) ? { hooks, hook_shipments } : { hooks };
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
