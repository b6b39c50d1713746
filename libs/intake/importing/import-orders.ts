import type { FileHandle } from 'node:fs/promises';
import { findOrderIds } from '#db';
import { asProblem, type Call, type Engine, type Execution, newId, type Owners, unavailable } from '#engine';
import { importHistory, missingSettings, type OrderHistory, type OrderRecord, Problem } from '#orders';
import {
  checkShopOrder,
  historyOf,
  type Importable,
  isFirstShop,
  isPlatform,
  isSameOrder,
  locate,
  namesIn,
  namesOf,
  ownerOf,
  type Shop,
  type ShopOrder,
  withoutHeldTerms,
  withPlugins,
  withPrefix,
} from '#shops';
import { checkActivity, withoutEmptiedLines } from '../activity/check-activity.ts';
import { MEGABYTE } from '../limits.ts';
import { openOrderFile } from '../open-order-file.ts';
import type { Entry, OrderFile } from '../order-file.ts';
import type { ReadOptions } from '../read-options.ts';
import { stageIn } from '../statuses/stage.ts';
import { checkTranslation, translationAdvice } from '../statuses/translation.ts';
import { type Attribution, FileShop } from './file-shop.ts';
import { Naming } from './naming.ts';
import { type ImportProblem, type ImportReport, Outcomes } from './report.ts';

export interface ImportOptions extends Omit<ReadOptions, 'wooStatuses' | 'workflows'> {
  /** Every shop, by its name. It comes from the settings, not from a caller. */
  shops?: ReadonlyMap<string, Shop>;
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
  /** Present if the order's key and reference are still to be made for this shop. */
  to?: Attribution;
}

/** The store commits this many orders in one write. */
const BATCH = 200;
const BATCH_BYTES = 4 * MEGABYTE;
/** With two batches under way, PostgreSQL writes one while the next is read and signed. */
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
  const fileShop = new FileShop(options.shops ?? new Map(), options);
  const wooStatuses = fileShop.settingsFor('woocommerce')?.statuses;
  const reading = { ...options, wooStatuses, workflows: engine.workflows };
  checkTranslation(reading, engine.workflows.all);
  const file = await openOrderFile(source, reading);
  const run = new Import(engine, file, fileShop, options, call);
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
      // `finishWrite` throws a failure later. Until then Node must not take it for an unhandled rejection.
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
    private readonly fileShop: FileShop,
    private readonly options: ImportOptions,
    private readonly call: Call,
  ) {
    this.naming = new Naming(file.format === 'json');
    this.outcomes = new Outcomes(options.onProblem);
  }

  /** Yields each batch's orders that passed their checks, and how many entries have been read so far. */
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

  /** Checks an entry without the database. Returns its order, or else counts the entry as skipped or rejected. */
  private admit({ row, reference, order: stated, activity, problems, remarks = [] }: Entry): Pending | undefined {
    const { prefix } = this.options;
    if (stated?.status?.is_draft) return void this.outcomes.skip(`row ${row}`, false);
    const platform = this.file.format === 'json' ? stated?.shop_id?.split(':')[0] : this.file.format;
    const settings = this.fileShop.settingsFor(platform);
    const withTerms =
      stated && withoutHeldTerms(activity ? withoutEmptiedLines(stated) : stated, settings?.hold_unpaid);
    const interpreted = withTerms && isPlatform(platform) ? withPlugins(withTerms, settings) : withTerms;
    remarks.push(...Object.values(interpreted?.warnings ?? {}));
    const { order: attributed, to } = interpreted ? this.fileShop.attribute(interpreted, platform, problems) : {};
    const checked =
      attributed && checkShopOrder(this.engine, to ? attributed : withPrefix(attributed, prefix), problems);
    if (checked && attributed.contents.shop === null) checked.contents.shop = null;
    if (!checked && stated) problems.push(...this.adviceOnStatus(stated));
    const named = checked && this.naming.name(checked, prefix);
    const history =
      stated &&
      named &&
      (activity ? checkActivity(named, stated.contents.lines, activity, { problems, remarks }) : historyOf(named));
    if (history) problems.push(...missingSettings(history, this.engine.business()));
    if (history && problems.length === 0) {
      const order = { ...named, contents: history.contents };
      const earlier = this.naming.earlierUse(order, row, to?.isAssumed ? undefined : to?.shop.name);
      if (history.times.created_at === undefined) remarks.push(UNDATED);
      if (!earlier) return { row, order, history, remarks, to };
      if (earlier.identical) return void this.outcomes.skip(`row ${row}`, false);
      problems.push(
        `A different order in row ${earlier.row} has the same ${earlier.kind === 'shop_id' ? 'id' : 'reference'}`,
      );
    }
    this.outcomes.reject({ row, reference: reference && (prefix ?? '') + reference, full_messages: problems });
    return undefined;
  }

  /** Suggests the option `status`, if the order has a status that neither the workflow nor the shop's settings know. */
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
      batch.flatMap(({ order, to }) => (to ? namesIn(to.shop, order) : namesOf(order))),
    );
  }

  private async writeOne(stated: Pending, owners: Owners): Promise<void> {
    const pending = await this.ifNew(stated, owners);
    if (!pending) return;
    const { row, order, history, remarks } = pending;
    const { actor, requestId, trace, dryRun } = this.call;
    try {
      if (!dryRun) {
        const decide: Execution['decide'] = (draft) =>
          importHistory(draft, this.engine.gates.setupOf(history.workflow), history);
        await this.engine.store.execute(
          { id: newId(), command: 'import', isNew: true, decide },
          { actor, requestId, trace },
        );
      }
      this.outcomes.create(order.contents.reference ?? `row ${row}`, order.contents.adjustment !== 0, remarks);
    } catch (error) {
      // A webhook or another import took one of its names meanwhile.
      const isTaken =
        error instanceof Problem && namesOf(order).some(({ kind }) => error.errors?.ofKind(kind, 'taken'));
      if (!isTaken) throw error;
      await this.writeOne(stated, await this.findOwners([stated]));
    }
  }

  /**
   * Returns the order with its final names. An order that exists is counted as skipped instead, and one whose name
   * another order has as rejected.
   */
  private async ifNew(pending: Pending, owners: Owners): Promise<Pending | undefined> {
    const { order, history, to } = pending;
    if (!to) {
      const known = await this.findKnown(order, owners);
      if (!known) return pending;
      return (await isSameOrder(this.engine, known, order))
        ? this.skip(pending, known)
        : this.refuse(pending, known.contents.reference === order.contents.reference ? 'Reference' : 'Id');
    }
    const { shop, isAssumed } = to;
    const { shops } = this.fileShop;
    const { known, sameId, sameNumber, twin, shop_id, reference } = await locate(
      { engine: this.engine, shop, shops },
      order,
      { owners },
    );
    const existing = known ?? twin;
    if (existing) return this.skip(pending, existing);
    if (sameId) return this.refuse(pending, 'Id');
    // Without an id, an order that was edited cannot be told from a second one with its number.
    if (sameNumber && (isAssumed || (shop_id === undefined && ownerOf(sameNumber, shops))))
      return this.refuse(pending, 'Reference');

    // If the shop was only assumed, and the order's key names it anyway, `shop` is not recorded. Earlier releases
    // stored such orders the same way.
    const isImplied = isAssumed && isFirstShop(shop) && !shop.warehouse && shop_id?.startsWith(`${shop.name}:`);
    const names = {
      reference,
      shop: isImplied ? undefined : shop.name,
      shop_number: order.contents.reference ?? undefined,
    };
    const contents = { ...history.contents, ...names };
    return {
      ...pending,
      order: { ...order, shop_id, contents },
      history: { ...history, contents, shop: { ...history.shop, shop_id } },
    };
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

  private skip({ row, order }: Pending, known: OrderRecord): undefined {
    const isAhead = !known.progress.finished && order.plan.path.some(({ from }) => from === known.progress.state);
    this.outcomes.skip(known.contents.reference ?? `row ${row}`, isAhead);
  }

  private refuse({ row, order: { contents }, to }: Pending, name: 'Reference' | 'Id'): undefined {
    const remedy = 'If this file is from another shop, set the option prefix or the option shop';
    this.outcomes.reject({
      row,
      reference: contents.reference && (to?.shop.reference_prefix ?? '') + contents.reference,
      full_messages: [`${name} has already been taken by a different order. ${remedy}`],
    });
  }
}
