import { listOverdue } from '#db';
import { type Draft, dueDeadline, Problem, refuseDeadline, releaseDueHolds } from '#orders';
import type { Engine } from '../engine.ts';
import { type Job, Poller } from '../jobs/poller.ts';
import { loggable } from '../monitoring/logger.ts';

type DeadlineParts = Pick<Engine, 'database' | 'workflows' | 'store' | 'gates' | 'activity' | 'logger'>;

const POLL_MS = 500;
const AT_ONCE = 100;
/** How long an order is left alone after its gate threw or timed out. */
const REST_MS = 5000;

/**
 * Sends the events of deadlines that have passed, and releases holds that have expired. Several workers may try the
 * same order, but only one write wins, so a deadline fires once.
 */
export function deadlineJob({ database, workflows, store, gates, activity, logger }: DeadlineParts): Job {
  const resting = new Map<string, number>();

  async function fire(id: string): Promise<void> {
    let problem: Problem | undefined;
    const decide = async (draft: Draft): Promise<void> => {
      problem = await decideDeadline({ gates, workflows }, draft);
    };
    try {
      await store.execute({ id, command: 'deadline', decide }, { actor: 'deadline' });
      if (problem) activity.emit('refusal', { command: 'deadline', problem });
    } catch (error) {
      resting.set(id, performance.now() + REST_MS);
      logger.warn({ order_id: id, error: loggable(error) }, 'deadline put off');
    }
  }

  return new Poller('deadlines', POLL_MS, logger, async () => {
    for (const [id, until] of resting) if (until < performance.now()) resting.delete(id);
    const now = await database.clock.now();
    const overdue = await listOverdue(database.pool, now, workflows.keys, [...resting.keys()], AT_ONCE);
    await Promise.all(overdue.map(fire));
    return overdue.length === AT_ONCE;
  });
}

/** Returns the refusal, if the deadline's event was refused. The draft records that refusal too. */
async function decideDeadline(
  { gates, workflows }: Pick<DeadlineParts, 'gates' | 'workflows'>,
  draft: Draft,
): Promise<Problem | undefined> {
  const workflow = workflows.of(draft.record.progress);
  if (workflow) releaseDueHolds(draft, gates.setupOf(workflow));
  const deadline = dueDeadline(draft);
  if (!deadline) return undefined;
  try {
    await gates.transition(draft, { event: deadline.event, shipment: deadline.shipment, data: deadline.data });
    return undefined;
  } catch (error) {
    if (!(error instanceof Problem) || error.code === 'unavailable') throw error;
    refuseDeadline(draft, deadline, error);
    return error;
  }
}
