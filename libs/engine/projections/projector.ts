import { createHash } from 'node:crypto';
import {
  type FeedPlace,
  isOutage,
  LentClient,
  listPlaces,
  lockProjection,
  type ProjectionCursor,
  readCursor,
  saveCursor,
  saveProjectionFailure,
  type Sql,
} from '#db';
import { type Around, type Projection, projectionReads, storable } from '#orders';
import type { PoolClient } from 'pg';
import type { Engine } from '../engine.ts';
import { typesOf } from '../feed/filter.ts';
import { readFeed } from '../feed/read.ts';
import { loggable } from '../monitoring/logger.ts';
import { PastOrders, removedEvent } from './past-orders.ts';

const BATCH = { limit: 1000, bytes: 1024 * 1024 };
/** A slow projection commits what it has after this long, so that it shows progress and gives up its connection. */
const BATCH_MS = 500;
/** Added to the timeouts given to PostgreSQL, so that they fire only for a worker that is frozen or gone. */
const GRACE_MS = 5000;
const LONGEST_ERROR = 1000;

/** `more` means that another batch is ready. */
export type Outcome = 'more' | 'idle' | 'failed';

/** How far a batch got. It is kept outside the transaction, so that a failure can be traced to its event. */
interface Attempt {
  revision?: number;
  /** The events that `apply` was called with. */
  places: FeedPlace[];
  /** The team's code is running. */
  isInCall?: boolean;
}

/** Runs one projection, a batch at a time. A batch is one transaction, which holds the lock and saves the cursor. */
export class Projector {
  /** A digest of the projection's code, to notice that another process has different code under the same name. */
  private readonly digest: string;
  private readonly loadedAt = performance.now();
  private readonly timeoutMs: number;
  private readonly past: PastOrders;
  /**
   * The size of the next batch. It is lowered after a failure, so that the events before the faulty one are committed.
   * It also follows how many events a slow projection gets through, so that a batch reads few that it will not apply.
   */
  private limit = BATCH.limit;
  private hasWarned = false;

  constructor(
    private readonly engine: Pick<Engine, 'database' | 'logger' | 'workflows'>,
    readonly name: string,
    private readonly projection: Projection,
    cacheBytes: number,
  ) {
    const code = [projection.types, Reflect.get(projection, 'apply'), Reflect.get(projection, 'reset')];
    this.digest = createHash('sha256').update(code.join('\n')).digest('hex');
    this.timeoutMs = projection.timeoutMs ?? 10_000;
    this.past = new PastOrders(cacheBytes);
  }

  /** Whether this process has a batch to run or a failure to retry. It takes no lock. */
  async due(): Promise<'nothing' | 'batch' | 'retry'> {
    const cursor = await readCursor(this.engine.database.pool, this.name);
    const { position, end, is_failing, types } = cursor;
    if (this.isOutdated(cursor)) return 'nothing';
    if (is_failing) return 'retry';
    return position === end && this.hasTypes(types) ? 'nothing' : 'batch';
  }

  /** Empties the read model and puts the cursor at the start, or throws and changes nothing. */
  async restart(): Promise<void> {
    await this.engine.database.transaction(async (client) => {
      await lockProjection(client, this.name, this.timeoutMs + GRACE_MS, true);
      await this.reset(client, { places: [] }, this.digest);
    });
  }

  /** With `wait`, it waits for the batch that another process is running. */
  async runBatch(wait = false): Promise<Outcome> {
    const { database, logger } = this.engine;
    const attempt: Attempt = { places: [] };
    try {
      return await database.transaction((client) => this.batch(client, attempt, wait));
    } catch (error) {
      const { revision, places, isInCall } = attempt;
      if (revision === undefined || (!isInCall && isOutage(error))) throw error;
      if (places.length > 1) {
        // A deferred constraint fails at the commit and names no event, so halving finds the one at fault.
        this.limit = isInCall ? places.length - 1 : Math.floor(places.length / 2);
        return 'more';
      }
      const [place] = places;
      await saveProjectionFailure(database.pool, this.name, revision, messageOf(error), place);
      const { order_id, seq } = place ?? {};
      logger.error({ projection: this.name, order_id, seq, error: loggable(error) }, 'projection failed');
      return 'failed';
    }
  }

  private async batch(client: PoolClient, attempt: Attempt, wait: boolean): Promise<Outcome> {
    const { name, projection, limit } = this;
    if (!(await lockProjection(client, name, this.timeoutMs + GRACE_MS, wait))) return 'idle';
    const cursor = await readCursor(client, name);
    if (this.isOutdated(cursor)) return 'idle';
    const { position: after, end, revision } = cursor;
    attempt.revision = revision;
    if (after === null) return this.reset(client, attempt).then(() => 'more');
    await this.refuseMissedTypes(client, cursor.types, after);

    const types = projection.types && [...projection.types];
    const { entries, reached, removed } = await readFeed({ pool: client }, { ...BATCH, limit, types, after, end });
    const stop = removed?.position ?? Infinity;
    const batch = entries.filter(({ place }) => place.position < stop);
    if (removed && batch.length === 0) throw removedEvent(removed);

    let position = Math.min(reached, stop - 1);
    const places = batch.map(({ place }) => place);
    const load = await this.past.reader(client, places, end);
    const lent = this.lend(client);
    const until = performance.now() + BATCH_MS;
    for (const [index, { event, place }] of batch.entries()) {
      if (index > 0 && performance.now() > until) {
        position = place.position - 1;
        break;
      }
      let around: Promise<Around> | undefined;
      const reads = projectionReads(projection, event, () => lent.use(() => (around ??= load(index))));
      attempt.places.push(place);
      await this.call(lent, attempt, () => projection.apply(event, { sql: lent.sql, ...reads }));
    }
    await saveCursor(client, name, { position, types });
    this.limit = Math.min(2 * (attempt.places.length < batch.length ? attempt.places.length : limit), BATCH.limit);
    lent.throwIfMisused();
    return position > after && position < end ? 'more' : 'idle';
  }

  private async reset(client: PoolClient, attempt: Attempt, rebuiltBy?: string): Promise<void> {
    const lent = this.lend(client);
    await this.call(lent, attempt, () => this.projection.reset({ sql: lent.sql }));
    await saveCursor(client, this.name, { position: 0, types: this.projection.types, rebuiltBy });
    lent.throwIfMisused();
  }

  private lend(client: PoolClient): LentClient {
    const { engine, name: projection } = this;
    return new LentClient(client, ({ message }) => engine.logger.error({ projection }, message));
  }

  private async call(lent: LentClient, attempt: Attempt, work: () => unknown): Promise<void> {
    attempt.isInCall = true;
    await lent.lend(work, this.timeoutMs);
    attempt.isInCall = false;
  }

  /**
   * Whether different code has rebuilt the projection since this process started. This process must then stop applying
   * events, or it would mix old results into the new.
   */
  private isOutdated({ rebuilt_by, rebuilt_ms_ago }: ProjectionCursor): boolean {
    const isOutdated = rebuilt_by !== this.digest && (rebuilt_ms_ago ?? Infinity) < performance.now() - this.loadedAt;
    if (isOutdated && !this.hasWarned)
      this.engine.logger.warn({ projection: this.name }, 'projection was rebuilt by other code: restart this worker');
    this.hasWarned = isOutdated;
    return isOutdated;
  }

  private hasTypes(types: string[] | null): boolean {
    return types?.join() === this.projection.types?.join();
  }

  private async refuseMissedTypes(sql: Sql, taken: string[] | null, last: number): Promise<void> {
    if (!taken || this.hasTypes(taken)) return;
    const types = (this.projection.types ?? typesOf(this.engine.workflows.all)).filter((type) => !taken.includes(type));
    const [missed] = await listPlaces(sql, { types, first: 1, last, limit: 1 });
    if (!missed) return;
    throw new Error(
      `It now takes ${missed.type}, and has passed over such events. Run \`waybill projections rebuild ${this.name}\`.`,
    );
  }
}

/** A team's code may throw anything. */
export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  const text = [message, error].find((one) => typeof one === 'string' && one !== '') as string | undefined;
  return storable((text ?? 'It threw something without a message.').slice(0, LONGEST_ERROR));
}
