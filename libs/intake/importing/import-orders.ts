import type { FileHandle } from 'node:fs/promises';
import { findOrderIds, type OrderName } from '#db';
import { asProblem, type Call, type Engine, type Execution, newId, unavailable } from '#engine';
import { importHistory, missingSettings, type OrderHistory, type OrderRecord, Problem } from '#orders';
import {
  checkShopOrder,
  historyOf,
  type Importable,
  isSameOrder,
  namesOf,
  type ShopOrder,
  withoutHeldTerms,
  withPrefix,
} from '#shops';
import { checkActivity, withoutEmptiedLines } from '../activity/check-activity.ts';
import { MEGABYTE } from '../limits.ts';
import { openOrderFile } from '../open-order-file.ts';
import type { Entry, OrderFile } from '../order-file.ts';
import type { ReadOptions } from '../read-options.ts';
import { stageIn } from '../statuses/stage.ts';
import { checkTranslation, translationAdvice } from '../statuses/translation.ts';
import { Naming } from './naming.ts';
import { type ImportProblem, type ImportReport, Outcomes } from './report.ts';

export interface ImportOptions extends Omit<ReadOptions, 'workflows'> {
  /** Called once the file has proved readable, and then after each batch. */
  onProgress?: (done: number, total: number) => void;
  /** Called for every rejected order, also those past the report's limit. */
  onProblem?: (problem: ImportProblem) => void;
  /** Stops the import between two batches. */
  signal?: AbortSignal;
}

type Importer = Pick<Engine, 'business' | 'database' | 'gates' | 'store' | 'workflows'>;

interface Pending {
  row: number;
  order: Importable;
  history: OrderHistory;
  remarks: string[];
}

type Owners = (name: OrderName) => string | undefined;

/** As many as the store commits in one write. */
const BATCH = 200;
const BATCH_BYTES = 4 * MEGABYTE;
/** With two, PostgreSQL has one to work on while the next is read and signed. */
const WRITES_AT_ONCE = 2;
const UNDATED = 'The file gives these orders no date, so they are dated today';

/**
 * Imports a file's orders. Each is one atomic write, so after a crash the same file adds only what is missing.
 * Throws `UnreadableFile` before anything is written.
 */
export async function importOrders(
  engine: Importer,
  source: FileHandle,
  options: ImportOptions = {},
  call: Call = {},
): Promise<ImportReport> {
  const stopIfAsked = (): void => {
    if (options.signal?.aborted)
      throw unavailable('The import was stopped. Send the file again: nothing is made twice.');
  };
  stopIfAsked();
  checkTranslation(options, engine.workflows.all);
  const file = await openOrderFile(source, { ...options, workflows: engine.workflows });
  const run = new Import(engine, file, options, call);
  const writes: Promise<number>[] = [];
  const finishWrite = async (): Promise<void> => {
    const done = (await writes.shift()) ?? 0;
    options.onProgress?.(done, file.size);
  };
  options.onProgress?.(0, file.size);
  try {
    for await (const { batch, read } of run.batches()) {
      // Awaited here, so that the orders get their ids in the file's sequence.
      const owners = await run.findOwners(batch);
      if (writes.length === WRITES_AT_ONCE) await finishWrite();
      stopIfAsked();
      const write = run.write(batch, owners).then(() => read);
      // Its failure is thrown when its turn comes, and must not count as unhandled until then.
      write.catch(() => undefined);
      writes.push(write);
    }
    while (writes.length > 0) await finishWrite();
  } catch (error) {
    await Promise.allSettled(writes);
    throw asProblem(error);
  }
  return run.outcomes.report(file, call.dryRun ?? false, options.preview);
}

class Import {
  readonly outcomes: Outcomes;
  private readonly naming: Naming;

  constructor(
    private readonly engine: Importer,
    private readonly file: OrderFile,
    private readonly options: ImportOptions,
    private readonly call: Call,
  ) {
    this.naming = new Naming(file.format === 'json');
    this.outcomes = new Outcomes(options.onProblem);
  }

  /** What is left to write of each batch of entries, and how many have been read. */
  async *batches(): AsyncGenerator<{ batch: Pending[]; read: number }> {
    let batch: Pending[] = [];
    let [read, entries, bytes] = [0, 0, 0];
    for await (const entry of this.file.entries()) {
      const pending = this.admit(entry);
      if (pending) {
        batch.push(pending);
        this.outcomes.read(pending.order);
      }
      read += 1;
      if (++entries < BATCH && (bytes += entry.bytes) < BATCH_BYTES) continue;
      yield { batch, read };
      [batch, entries, bytes] = [[], 0, 0];
    }
    yield { batch, read };
  }

  /** The entry's order, unless the file itself already rules it out. */
  private admit({ row, reference, order: stated, activity, problems, remarks = [] }: Entry): Pending | undefined {
    const { prefix, shops } = this.options;
    if (stated?.status?.is_draft) return void this.outcomes.skip(`row ${row}`, false);
    const platform = this.file.format === 'json' ? stated?.shop_id?.split(':')[0] : this.file.format;
    const held = platform === 'shopify' || platform === 'woocommerce' ? shops?.[platform]?.holdUnpaid : undefined;
    const whole = stated && withoutHeldTerms(activity ? withoutEmptiedLines(stated) : stated, held);
    const checked = whole && checkShopOrder(this.engine, withPrefix(whole, prefix), problems);
    if (!checked && stated) problems.push(...this.adviceOnStatus(stated));
    const named = checked && this.naming.name(checked, prefix);
    const history =
      named &&
      (activity ? checkActivity(named, stated.contents.lines, activity, { problems, remarks }) : historyOf(named));
    if (history) problems.push(...missingSettings(history, this.engine.business()));
    if (history && problems.length === 0) {
      const order = { ...named, contents: history.contents };
      const earlier = this.naming.earlierUse(order, row);
      if (history.times.created_at === undefined) remarks.push(UNDATED);
      if (!earlier) return { row, order, history, remarks };
      if (earlier.identical) {
        this.outcomes.skip(`row ${row}`, false);
        return undefined;
      }
      problems.push(
        `A different order in row ${earlier.row} has the same ${earlier.kind === 'shop_id' ? 'id' : 'reference'}`,
      );
    }
    this.outcomes.reject({ row, reference: reference && (prefix ?? '') + reference, full_messages: problems });
    return undefined;
  }

  /** For a status of the file's own, in a format that leaves it to the workflow or to the shop's settings. */
  private adviceOnStatus({ status, history, workflow: name }: ShopOrder): string[] {
    const { workflows } = this.engine;
    if (status) {
      const isUnknown = status.own_status !== undefined && history.state === 'placed' && this.file.format !== 'json';
      return isUnknown ? [translationAdvice(status.own_status ?? '')] : [];
    }
    const workflow = name === undefined ? workflows.current() : workflows.newestOf(name);
    const isKnown = !workflow || stageIn(workflow, history.state) || history.state === 'exception';
    return isKnown ? [] : [translationAdvice(history.state)];
  }

  async write(batch: Pending[], owners: Owners): Promise<void> {
    const writes = await Promise.allSettled(batch.map((pending) => this.writeOne(pending, owners)));
    const failure = writes.find((write) => write.status === 'rejected');
    if (failure) throw failure.reason;
  }

  findOwners(batch: Pending[]): Promise<Owners> {
    return findOrderIds(
      this.engine.database.pool,
      batch.flatMap(({ order }) => namesOf(order)),
    );
  }

  private async writeOne(pending: Pending, owners: Owners): Promise<void> {
    const { row, order, history, remarks } = pending;
    const known = await this.findKnown(order, owners);
    if (known) return this.meet(pending, known);
    const { actor, requestId, dryRun } = this.call;
    try {
      if (!dryRun) {
        const decide: Execution['decide'] = (draft) =>
          importHistory(draft, this.engine.gates.setupOf(history.workflow), history);
        await this.engine.store.execute({ id: newId(), isNew: true, decide }, { actor, requestId });
      }
      this.outcomes.create(order.contents.reference ?? `row ${row}`, order.contents.adjustment !== 0, remarks);
    } catch (error) {
      // A webhook or another import took one of its names meanwhile.
      const rival =
        error instanceof Problem && error.errors && (await this.findKnown(order, await this.findOwners([pending])));
      if (!rival) throw error;
      await this.meet(pending, rival);
    }
  }

  private async findKnown(order: Importable, owners: Owners): Promise<OrderRecord | undefined> {
    // An export may come back to the instance that wrote it, where its id is the order's own.
    const id = namesOf(order).map(owners).find(Boolean) ?? order.waybill_id;
    try {
      return id === undefined ? undefined : (await this.engine.store.inspect(id)).record;
    } catch (error) {
      if (error instanceof Problem && error.code === 'not_found') return undefined;
      throw error;
    }
  }

  private async meet({ row, order }: Pending, known: OrderRecord): Promise<void> {
    const { reference } = order.contents;
    if (await isSameOrder(this.engine, known, order)) {
      const isAhead = !known.progress.finished && order.plan.path.some(({ from }) => from === known.progress.state);
      return this.outcomes.skip(known.contents.reference ?? `row ${row}`, isAhead);
    }
    const name = known.contents.reference === reference ? 'Reference' : 'Id';
    const remedy = 'If this file is from another shop, set the option prefix';
    this.outcomes.reject({
      row,
      reference,
      full_messages: [`${name} has already been taken by a different order. ${remedy}`],
    });
  }
}
