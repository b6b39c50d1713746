import { evolve } from '../events/evolve.ts';
import type { TypedEvent } from '../events/list.ts';
import { type StateChange, stateChange } from '../events/state-change.ts';
import { frozen, type JsonObject } from '../input/json.ts';
import type { CommonData, Entry, RecordedCommand } from '../model/event.ts';
import { merged } from '../model/merged.ts';
import type { Notice, Order } from '../model/order.ts';
import type { QueuedHook, WantedHook } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import { type Sender, senderOf } from '../model/sender.ts';
import type { Lender } from '../model/transaction.ts';
import type { CommandContext } from '../model/setup.ts';
import { entriesBetween } from '../money/ledger.ts';
import { toOrder } from '../view.ts';

/** What any event takes, besides its type and data. */
export interface EventOptions {
  occurred_at?: string;
  /** The hooks that the event queues. */
  queue?: WantedHook[];
}

/** A command to record. Its input counts as personal data, unless `isInputLasting` is set. */
export type Accepted = Omit<RecordedCommand, 'role' | 'input'> & Pick<Entry, 'isInputLasting'> & { input?: object };

/**
 * What a command would write: its events, the order that they fold to, and the hooks that it queued or changed. A
 * command fills a draft, and the engine commits the draft whole or throws it away. Its records are frozen.
 */
export class Draft implements CommandContext {
  readonly entries: Entry[] = [];
  readonly stateChanges: StateChange[] = [];
  readonly changedHooks = new Map<number, QueuedHook>();
  /**
   * Names that must be unique among orders, such as the reference. The write fails if another order has one of them.
   */
  readonly names: { kind: string; name: string }[] = [];
  /** What the reply must tell the command's sender. */
  readonly notices: Notice[] = [];
  /** By `seq`, the actor of each event that is not the sender's. */
  readonly actors = new Map<number, string>();
  readonly now: string;
  private after?: OrderRecord;
  private version: number;
  /** The command whose first event is still to come. */
  private accepted?: Accepted;

  constructor(
    readonly id: string,
    now: string,
    readonly before?: OrderRecord,
    private readonly hooksBefore: QueuedHook[] = [],
    public sender = senderOf(),
    readonly lender?: Lender,
  ) {
    this.after = frozen(before);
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

  /**
   * Begins a command. The events that follow get the order's next version, and the first of them records the command.
   */
  accept(command: Accepted): void {
    this.version++;
    this.accepted = command;
  }

  /** What `write` appends is recorded as this actor's. */
  actAs(actor: string, write: () => void): void {
    const {
      sender,
      entries: { length },
    } = this;
    this.sender = senderOf({ actor });
    write();
    this.sender = sender;
    for (const { seq } of this.entries.slice(length)) this.actors.set(seq, actor);
  }

  /** Appends an event, folds it into the record and queues its hooks. Returns the event's `seq`. */
  append({ type, data, personal, occurred_at = this.now, queue = [] }: TypedEvent & EventOptions): number {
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
      command: this.accepted && toRecorded(this.accepted, this.sender, erased),
      isInputLasting: this.accepted?.isInputLasting,
    };
    this.accepted = undefined;
    this.entries.push(entry);
    this.after = frozen(evolve(this.id, before, entry));
    // Once the order is booked, each event that changes its money carries the ledger entries for that change.
    const entries = before?.progress.booked ? entriesBetween(before, this.after) : [];
    if (entries.length > 0) entry.data = merged(entry.data, { entries });
    const change = stateChange(before, this.after, entry);
    if (change) this.stateChanges.push(change);
    queue.forEach((wanted, index) => this.change(newHook(wanted, hooks_queued + index + 1, entry.seq)));
    return entry.seq;
  }

  /**
   * Adds the hook to the write, even with no changes. The write fails if a worker has claimed the hook since it was
   * read.
   */
  change(hook: QueuedHook, changes?: Partial<QueuedHook>): void {
    this.changedHooks.set(hook.number, merged(hook, changes));
  }
}

function toRecorded(command: Accepted, { role }: Sender, isErased: boolean): RecordedCommand {
  const { name, transformed, ungated, isInputLasting } = command;
  const input = isErased && !isInputLasting ? undefined : (command.input as JsonObject | undefined);
  return { name, role: role ?? undefined, input, transformed, ungated };
}

function namesOf(queue: WantedHook[]): Pick<CommonData, 'hooks' | 'hook_shipments'> {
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
