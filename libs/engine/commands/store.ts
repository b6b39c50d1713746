import { EventEmitter } from 'node:events';
import {
  awaitCommits,
  CallerConnection,
  type Database,
  type EventRow,
  findOrderId,
  OrderLoader,
  type OrderWrite,
  OrderWriter,
  type Receipt,
  type Sql,
  type StoredOrder,
  Turns,
} from '#db';
import { Draft, merged, type Notice, type OrderRecord, Problem, senderOf, type Transaction } from '#orders';
import type { HookSet } from '../hooks/definition.ts';
import { runInline } from '../hooks/inline.ts';
import { schedule } from '../hooks/schedule.ts';
import { isId } from '../ids.ts';
import type { Keyring } from '../log/keyring.ts';
import { replayLog } from '../log/replay.ts';
import { damaged, toSnapshot } from '../log/authenticity.ts';
import type { HookAttempt } from '../monitoring/activity.ts';
import { traceCommand } from '../monitoring/spans.ts';
import type { ResourceCache } from '../resources/cache.ts';
import { OrderCache } from './cache.ts';
import { type Call, checkCall, sqlOf } from './call.ts';
import { Claim } from './idempotency.ts';
import { Loan } from './loan.ts';
import { asProblem, unavailable } from './outage.ts';
import { isSameRow, type Snapshot } from './snapshot.ts';
import { toWrite } from './write.ts';

export interface Execution {
  id: string;
  /** Gives the write a span, as a command of this name. */
  command?: string;
  /** Fills the draft, or throws a `Problem`. It runs again, on a fresh draft, each time the write loses a race. */
  decide: (draft: Draft, isCached?: boolean) => void | Promise<void>;
  /** Whether `decide` may first be tried on the cached order. That attempt counts only if its write succeeds. */
  mayUseCache?: (record: OrderRecord) => boolean;
  /** The order is about to be placed under a new id, so there is nothing to read. */
  isNew?: boolean;
  /** The order as the caller already has it, which saves the first read. */
  known?: Snapshot;
  /** The request, to compare with the one that first used the idempotency key. */
  request?: unknown;
  /** More SQL for the same transaction. Such a write is not batched. */
  alongside?: (transaction: Sql, draft: Draft) => Promise<void>;
}

export interface Executed {
  /** As the command left it, before any of its hooks. */
  record: OrderRecord;
  /** As written, with its inline hooks. There is none for a dry run, an empty draft or a repeated key. */
  snapshot?: Snapshot;
  notices?: Notice[];
}

type Found = { before?: Snapshot; receipt?: Receipt };

/** An order that is not cached has no `snapshot`. Its hooks read it through the loader, which limits memory. */
type Written = { snapshot?: Snapshot; events: EventRow[] };

/** This process's worker. A write hands it the hooks that the write makes due, so that it need not claim them later. */
export interface LocalWorker {
  serves(draft: Draft): boolean;
  take(draft: Draft): Handover | undefined;
}

export interface Handover {
  /** The numbers of the hooks that the draft now has as running. */
  claimed: number[];
  /** Called when the write has ended, with `undefined` if it did not commit. */
  end(written: Written | undefined): void;
}

/** Each lost race means that another write won, so this many are lost only under a pile-up on one order. */
const MOST_RACES = 200;

/** The one way in which an order changes: read, decide, write atomically, and start again after a lost race. */
export class Store extends EventEmitter<{ committed: [Snapshot, inline: HookAttempt[]] }> {
  worker?: LocalWorker;
  private readonly cache = new OrderCache();
  private readonly loader: OrderLoader;
  private readonly writer: OrderWriter;
  /** Limits how many repeated idempotency keys are replayed at once, since each holds a page of events. */
  private readonly repeats = new Turns(4);

  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly hooks: HookSet,
    private readonly resources: ResourceCache,
    private readonly gateTimeoutMs: number,
  ) {
    super();
    this.loader = new OrderLoader(database.pool, database.reading?.format);
    this.writer = new OrderWriter(database.pool);
  }

  /** The order, to act on. Throws `not_found` or `order_damaged`. */
  async load(id: string, transaction?: Sql): Promise<Snapshot> {
    const snapshot = await this.inspect(id, transaction);
    if (snapshot.isDamaged) throw damaged();
    return snapshot;
  }

  /** The order, only to look at, even if it is damaged. Throws `not_found`. */
  async inspect(id: string, transaction?: Sql): Promise<Snapshot> {
    const { order } = isId(id) ? await this.loader.load({ id: id.toLowerCase() }, transaction) : {};
    if (!order) throw Problem.notFound('order');
    return this.check(order, transaction);
  }

  execute(execution: Execution, call: Call = {}): Promise<Executed> {
    checkCall(call);
    const { command, id } = execution;
    return command
      ? traceCommand(command, id, call, (call) => this.start(execution, call))
      : this.start(execution, call);
  }

  private start(execution: Execution, call: Call): Promise<Executed> {
    return call.transaction ? this.runIn(call.transaction, execution, call) : this.run(execution, call);
  }

  private async runIn(transaction: object, execution: Execution, call: Call): Promise<Executed> {
    const connection = CallerConnection.of(transaction);
    // Commands on one transaction take turns. This command may come from the gate itself, and would wait for ever.
    if (connection.isLent)
      throw new TypeError('A gate is using this `transaction`. Send the next command when the last one has ended.');
    return connection.commands.take(() => this.run(execution, call, connection));
  }

  private async run(execution: Execution, call: Call, transaction?: CallerConnection): Promise<Executed> {
    if (!isId(execution.id)) throw Problem.notFound('order');
    const id = execution.id.toLowerCase();
    const claim = Claim.of(call, execution.request, this.keyring);
    const { clock } = this.database;
    let tried: Snapshot | undefined;
    let refusal: { error: unknown } | undefined;
    try {
      if (!this.resources.isFresh) await this.resources.freshen(transaction?.sql);
      for (let race = 0; race < MOST_RACES; race++) {
        const cached = this.fromCache(id, execution, call, tried);
        const { before, receipt } = cached ?? (await this.read(id, execution, race, claim, call));
        if (receipt && claim) return await this.repeat(receipt, claim, call);
        if (!before && !execution.isNew) throw Problem.notFound('order');
        if (before?.isDamaged) throw damaged();
        if (tried?.isCached && before && !cached) {
          if (!isSameRow(before, tried)) this.cache.pause();
          // The cache was right, so the gates need not be asked again.
          else if (refusal) throw refusal.error;
        }
        [tried, refusal] = [before, undefined];

        const sender = senderOf(call);
        const now = call.dryRun ? new Date() : (clock.quickNow() ?? (await clock.now(transaction?.sql)));
        const loan = transaction && new Loan(call.transaction as Transaction, transaction, this.gateTimeoutMs);
        const draft = new Draft(id, now.toISOString(), before?.record, before?.hooks, sender, loan);
        let snapshot: Snapshot | undefined;
        try {
          try {
            await execution.decide(draft, cached !== undefined);
          } catch (error) {
            if (!cached) throw error;
            refusal = { error };
          }
          if (loan) await loan.takeBack();
          if (refusal || (cached && draft.isEmpty)) continue;
          // On the first try the write itself detects a taken reference, which saves most orders a read.
          if (race > 0 || call.dryRun) await this.refuseTakenNames(draft, call);
          if (call.dryRun && before) call.rehearsed?.set(id, { ...before, record: draft.record, hooks: draft.hooks });
          if (call.dryRun || draft.isEmpty) return { record: draft.record, notices: draft.notices };

          const { record } = draft;
          snapshot = await this.commit(draft, before, claim, execution, call);
          if (snapshot) return { record, snapshot, notices: draft.notices };
        } finally {
          if (loan) await loan.end(snapshot !== undefined);
        }
      }
    } catch (error) {
      throw asProblem(error, call);
    }
    throw unavailable('Too many commands are changing this order at once. Nothing was written: try again.');
  }

  private fromCache(id: string, { mayUseCache, known }: Execution, call: Call, tried?: Snapshot): Found | undefined {
    if (!mayUseCache || call.dryRun || call.transaction) return undefined;
    const before = this.cache.get(id, (tried ?? known)?.revision);
    return before && mayUseCache(before.record) ? { before } : undefined;
  }

  private async check(order: StoredOrder, transaction?: Sql): Promise<Snapshot> {
    const snapshot = await toSnapshot({ database: this.database, keyring: this.keyring }, order, transaction);
    if (snapshot.isDamaged) {
      const counting = this.database.damaged.add([order.id], { isStopped: true });
      // Do not wait while holding a transaction: the pool may have no other connection. If this fails, `damageJob`
      // finds the damage.
      if (transaction) counting.catch(() => undefined);
      else await counting;
    }
    this.cache.compare(snapshot);
    return snapshot;
  }

  private async read(
    id: string,
    { isNew, known }: Execution,
    race: number,
    claim: Claim | undefined,
    call: Call,
  ): Promise<Found> {
    const { rehearsed } = call;
    if (rehearsed?.has(id)) return { before: rehearsed.get(id) };
    if (!claim && (isNew || (known && race === 0)))
      return { before: known && merged(known, { isCached: true as const }) };
    const transaction = sqlOf(call);
    const { order, receipt } = await this.loader.load({ id: isNew ? undefined : id, key: claim?.key }, transaction);
    return { before: order && (await this.check(order, transaction)), receipt };
  }

  /**
   * Answers a repeated idempotency key with the order as the first request left it. With `waitSeconds`, that includes
   * the outcomes of its hooks.
   */
  private async repeat({ fingerprint, order_id, seq }: Receipt, claim: Claim, call: Call): Promise<Executed> {
    const { transaction, waitSeconds } = call;
    claim.checkSameRequest(fingerprint);
    const id = order_id ?? '';
    const sql = sqlOf(call) ?? this.database.pool;
    await awaitCommits(sql, [{ order_id: id, seq: seq ?? 0 }]);
    const replay = async (): Promise<OrderRecord | undefined> => {
      const then = await replayLog(sql, id, { last: seq ?? 0 });
      if (then?.record.progress.seq !== seq) return undefined;
      return (waitSeconds ? await replayLog(sql, id, { version: then.record.progress.version }, then) : then)?.record;
    };
    // A caller with a transaction takes no turn, because the replays ahead of it may be waiting for its connection.
    const record = await (transaction ? replay() : this.repeats.take(replay));
    if (!record) throw unavailable("This key's order cannot be read yet. Try again.");
    return { record };
  }

  private async refuseTakenNames({ id, names }: Draft, call: Call): Promise<void> {
    for (const name of names) {
      const owner = await findOrderId(sqlOf(call) ?? this.database.pool, name);
      if (owner !== undefined && owner !== id) throw Problem.on(name.kind, 'taken');
    }
  }

  private async commit(
    draft: Draft,
    before: Snapshot | undefined,
    claim: Claim | undefined,
    { alongside }: Execution,
    call: Call,
  ): Promise<Snapshot | undefined> {
    schedule(draft, this.hooks);
    const commandSeq = draft.record.progress.seq;
    // No hook is leased in a caller's transaction, which may commit after the lease has ended, or never.
    const isServed = !call.transaction && this.worker?.serves(draft);
    const inline = isServed ? await runInline(draft, this.hooks, call.trace) : [];
    const handover = isServed ? this.worker?.take(draft) : undefined;
    let written: Written | undefined;
    try {
      const write = toWrite(
        draft,
        { before, claim, call, commandSeq, claimed: handover?.claimed },
        this.keyring.current,
      );
      const { revision, head } = write.order;
      const { contents, progress, digest } = write.text;
      const snapshot = { record: draft.record, hooks: draft.hooks, revision, head: head.slice(2), digest };
      const began = performance.now();
      if (!(await this.write(write, alongside && ((sql) => alongside(sql, draft)), call))) return undefined;

      written = { events: write.events };
      if (call.transaction) {
        this.cache.delete(draft.id);
      } else {
        if (this.cache.set(snapshot, contents.length + progress.length, began)) written.snapshot = snapshot;
        this.emit('committed', snapshot, inline);
      }
      return snapshot;
    } finally {
      handover?.end(written);
    }
  }

  private write(write: OrderWrite, alongside: ((sql: Sql) => Promise<void>) | undefined, call: Call): Promise<boolean> {
    const writeIn = (sql: Sql): Promise<boolean> => this.writer.writeIn(sql, write, alongside);
    const transaction = sqlOf(call);
    if (transaction) return writeIn(transaction);
    return alongside ? this.database.transaction(writeIn) : this.writer.write(write);
  }
}
