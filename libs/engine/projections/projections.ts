import { catchUpFeed, feedEnd, readCursor, Turns } from '#db';
import { Problem, type Projection } from '#orders';
import type { Engine } from '../engine.ts';
import { type Job, Poller } from '../jobs/poller.ts';
import { messageOf, type Outcome, Projector } from './projector.ts';
import { type ProjectionStatus, readProjections } from './status.ts';

const EVERY_MS = 200;
const LONGEST_PAUSE_MS = 9000;
/** For the cached orders of all projections together. */
const CACHE_BYTES = 24 * 1024 * 1024;

/** The projections of the configuration. */
export class Projections {
  private readonly projectors: Projector[];
  /** Limits batches to a third of the pool's connections, which leaves the rest to commands. */
  private readonly turns: Turns;
  /** Failing projections try again one at a time, so those that hang cannot take every turn. */
  private readonly retries = new Turns(1);

  /** @internal */
  constructor(
    private readonly engine: Pick<Engine, 'database' | 'logger' | 'workflows' | 'projectionNames'>,
    projections: Record<string, Projection> = {},
  ) {
    const all = Object.entries(projections);
    this.projectors = all.map(([name, one]) => new Projector(engine, name, one, Math.ceil(CACHE_BYTES / all.length)));
    this.turns = new Turns(Math.max(1, Math.floor((engine.database.pool.options?.max ?? 10) / 3)));
  }

  /** Each projection's lag or failure. A `lag_events` of 0 means that it has every event committed before the call. */
  async list(): Promise<ProjectionStatus[]> {
    await catchUpFeed(this.engine.database);
    return readProjections(this.engine);
  }

  /**
   * Calls the projection's `reset`, and applies the log again. It is safe while workers run. It resolves once the
   * projection has caught up, or has stopped at an event: the result then has a `failure`.
   */
  async rebuild(name: string): Promise<ProjectionStatus> {
    const { database, projectionNames } = this.engine;
    const projector = this.projectors.find((one) => one.name === name);
    if (!projector) {
      const known = projectionNames.join(', ') || 'none';
      throw new Problem(
        'not_found',
        `There is no projection ${JSON.stringify(name)}. The configuration has: ${known}. If your app defines it, call \`waybill.projections.rebuild\` there.`,
      );
    }
    await this.turns
      .take(() => projector.restart())
      .catch((cause: unknown) => {
        throw new ResetFailed(`The projection "${name}" could not be reset: ${messageOf(cause)}`, { cause });
      });
    await catchUpFeed(database);
    const end = await feedEnd(database.pool);
    while ((await this.turns.take(() => projector.runBatch(true))) === 'more') {
      if (Number((await readCursor(database.pool, name)).position) >= end) break;
    }
    return (await readProjections(this.engine)).find((one) => one.name === name) as ProjectionStatus;
  }

  /** @internal */
  jobs(): Job[] {
    return this.projectors.map((projector) => {
      let [pauseMs, retryAt] = [0, 0];
      return new Poller(`projection ${projector.name}`, EVERY_MS, this.engine.logger, async (stopped) => {
        const due = performance.now() < retryAt ? 'nothing' : await projector.due();
        if (due === 'nothing') return false;
        const run = (): Promise<Outcome> =>
          this.turns.take(async () => (stopped.aborted ? 'idle' : projector.runBatch()));
        const outcome = await (due === 'retry' ? this.retries.take(run) : run());
        if (outcome === 'failed') {
          pauseMs = due === 'retry' ? Math.min(2 * pauseMs + EVERY_MS, LONGEST_PAUSE_MS) : 0;
          retryAt = performance.now() + pauseMs;
        }
        return outcome === 'more';
      });
    });
  }
}

/** A rebuild could not begin. The read model is as it was. */
export class ResetFailed extends Error {}
