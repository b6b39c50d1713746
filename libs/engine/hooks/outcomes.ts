import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Lease } from '#db';
import { Problem, type QueuedHook } from '#orders';
import type { Snapshot } from '../commands/snapshot.ts';
import type { Store } from '../commands/store.ts';
import { WORKER } from '../log/event-rows.ts';
import type { TraceContext } from '../monitoring/trace.ts';
import type { Outcome } from './attempt.ts';

/** An attempt that has ended. `known` is the order as the attempt saw it. */
interface Ended {
  lease: Lease;
  known: Snapshot;
  outcome: Outcome;
  trace: TraceContext;
}

interface Waiting extends Ended {
  resolve(isRecorded: boolean): void;
  reject(error: unknown): void;
}

/** The leased hook, or undefined if the lease has been lost. */
export function leased(hooks: QueuedHook[], lease: Lease): QueuedHook | undefined {
  const hook = hooks.find(({ number }) => number === lease.number);
  return hook?.status === 'running' && hook.attempts === lease.attempts ? hook : undefined;
}

/**
 * Records how attempts ended. Each write stores the order's whole row, so one order's outcomes would race each other.
 * They take turns instead, and outcomes that wait together share a write.
 */
export class Outcomes {
  private readonly waiting = new Map<string, Waiting[]>();

  constructor(private readonly store: Store) {}

  /** Resolves to false when the lease has gone to another worker. */
  record(ended: Ended): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const { order_id } = ended.lease;
      const queue = this.waiting.get(order_id);
      if (queue) queue.push({ ...ended, resolve, reject });
      else void this.drain(order_id, [{ ...ended, resolve, reject }]);
    });
  }

  private async drain(id: string, queue: Waiting[]): Promise<void> {
    this.waiting.set(id, queue);
    let written: Snapshot | undefined;
    while (queue.length > 0) {
      // Hooks that began together often end together.
      await nextTurn();
      written = await this.write(id, takeBatch(queue), written);
    }
    this.waiting.delete(id);
  }

  /** Writes a batch of outcomes, and never throws. If the batch fails, each outcome is tried alone. */
  private async write(id: string, batch: Waiting[], written?: Snapshot): Promise<Snapshot | undefined> {
    const holdsAll = (hooks: QueuedHook[]): boolean => batch.every(({ lease }) => leased(hooks, lease));
    // Use the newest snapshot that has every lease. A claim does not raise the revision, so the revision alone cannot
    // tell.
    const known = [...batch.map((one) => one.known), ...(written ? [written] : [])]
      .sort((a, b) => b.revision - a.revision)
      .find(({ hooks }) => holdsAll(hooks));
    let recorded: Waiting[] = [];
    try {
      const { snapshot } = await this.store.execute(
        {
          id,
          known,
          mayUseCache: () => true,
          decide(draft, isCached) {
            recorded = [];
            if (isCached && !holdsAll(draft.hooks)) return;
            for (const one of batch) {
              const hook = leased(draft.hooks, one.lease);
              if (!hook) continue;
              one.outcome(draft, hook);
              recorded.push(one);
            }
          },
        },
        { actor: WORKER, trace: batch[0]?.trace },
      );
      for (const one of batch) one.resolve(recorded.includes(one));
      return snapshot;
    } catch (error) {
      const isShared = batch.length === 1 || (error instanceof Problem && error.code === 'unavailable');
      if (isShared) for (const one of batch) one.reject(error);
      else for (const one of batch) await this.write(id, [one]);
      return undefined;
    }
  }
}

/** Takes the first outcomes that share a trace, because all events of one write have the same trace. */
function takeBatch(queue: Waiting[]): Waiting[] {
  const { traceparent, tracestate } = queue[0]?.trace ?? {};
  const end = queue.findIndex(({ trace }) => trace.traceparent !== traceparent || trace.tracestate !== tracestate);
  return queue.splice(0, end < 0 ? queue.length : end);
}
