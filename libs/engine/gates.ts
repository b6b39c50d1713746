import { type CheckedCommand, type Draft, invalidTransition, Problem, transition } from '#orders';
import type { Engine } from './engine.ts';
import { overloaded, unavailable } from './outage.ts';

/** Fills the draft with a transition of the order's own workflow version, or throws a `Problem`. */
export function decideTransition(engine: Engine, draft: Draft, command: CheckedCommand): Promise<void> {
  const workflow = engine.workflows.of(draft.record.progress);
  if (!workflow) throw invalidTransition(draft.order, undefined, command.event, command.to);
  return engine.gates.judge(draft.record.progress.state, () => transition(draft, workflow, command, engine.shop));
}

/** For each state, so that a gate that hangs refuses only the orders that are before it. */
const MOST_AT_ONCE = 1000;

/** Bounds how long gates take, and how many commands wait for them. */
export class GateLimits {
  private readonly waiting = new Map<string, { count: number }>();

  constructor(private readonly timeoutMs: number) {}

  async judge<Result>(state: string, run: () => Promise<Result>): Promise<Result> {
    const waiting = this.waiting.get(state) ?? { count: 0 };
    if (waiting.count >= MOST_AT_ONCE)
      throw overloaded(`Too many commands are waiting for the gates out of "${state}".`);
    if (waiting.count++ === 0) this.waiting.set(state, waiting);
    try {
      return await withinLimit(run(), this.timeoutMs);
    } finally {
      waiting.count--;
    }
  }
}

/** A gate that throws or runs out of time has given no verdict, so the caller is told to try again. */
function withinLimit<Result>(judging: Promise<Result>, limitMs: number): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(unavailable(`A gate took over ${limitMs} ms. Nothing was written: try again.`)),
      limitMs,
    );
    judging.then(
      (result) => {
        clearTimeout(timer);
        resolve(result);
      },
      (error: unknown) => {
        clearTimeout(timer);
        reject(error instanceof Problem ? error : unavailable('A gate failed. Nothing was written: try again.', error));
      },
    );
  });
}
