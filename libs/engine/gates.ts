import { type CheckedCommand, type Draft, invalidTransition, Problem, transition } from '#orders';
import type { Engine } from './engine.ts';
import { unavailable } from './outage.ts';

/** Fills the draft with a transition of the order's own workflow version, or throws a `Problem`. */
export function decideTransition(engine: Engine, draft: Draft, command: CheckedCommand): Promise<void> {
  const workflow = engine.workflows.of(draft.record.progress);
  if (!workflow) throw invalidTransition(draft.order, undefined, command.event, command.to);
  return withinLimit(transition(draft, workflow, command, engine.shop), engine.gateTimeoutMs);
}

/** A gate that throws or runs out of time has given no verdict, so the caller is told to try again. */
export function withinLimit<Result>(judging: Promise<Result>, limitMs: number): Promise<Result> {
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
