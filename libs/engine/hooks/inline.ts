import { setMaxListeners } from 'node:events';
import { type Draft, merged, type OrderEvent } from '#orders';
import { type HookAttempt, stopwatch } from '../monitoring/activity.ts';
import { traceHook } from '../monitoring/spans.ts';
import type { TraceContext } from '../monitoring/trace.ts';
import { contextOf, type Outcome, success, toJsonText } from './attempt.ts';
import type { HookContext, HookFunction, HookSet } from './definition.ts';
import { schedule } from './schedule.ts';

/** An inline hook runs before its event is signed, so it gets only the event's data. */
type InlineFunction = (context: Omit<HookContext, 'event' | 'trace'> & { event: Pick<OrderEvent, 'data'> }) => unknown;

/** Keeps a command on many shipments from stalling the process. The worker runs the rest after the commit. */
const MOST_IN_A_WRITE = 8;
const NEVER_ABORTED = new AbortController().signal;
// All inline hooks share it, and Node warns of a leak from the eleventh listener.
setMaxListeners(0, NEVER_ABORTED);

const inlineFunctions = new WeakMap<HookFunction, InlineFunction>();

/**
 * Marks a built-in hook to run inside the write that queues it, if `condition` holds. Such a hook must do no I/O and
 * change nothing, since the write may be lost. The function is marked and not the name, so a team's replacement is not
 * inline.
 */
export function inline(run: InlineFunction, condition = true): HookFunction {
  if (condition) inlineFunctions.set(run, run);
  return run;
}

/** Runs each inline hook that the draft queues and makes due, in sequence, and adds its outcome to the draft. */
export async function runInline(draft: Draft, hooks: HookSet, trace: TraceContext = {}): Promise<HookAttempt[]> {
  const attempts: HookAttempt[] = [];
  // `schedule` runs after each outcome, so a hook that waited for an earlier one is due when the loop reaches it.
  for (const queued of draft.changedHooks.values()) {
    const definition = hooks.get(queued.hook);
    const run = definition && inlineFunctions.get(definition.run);
    const isDue = queued.status === 'pending' && queued.due_in_ms === 0;
    const entry = run && isDue && draft.entries.find(({ seq }) => seq === queued.seq);
    if (!entry || attempts.length === MOST_IN_A_WRITE) continue;

    const elapsed = stopwatch();
    const attempted = merged(queued, { attempts: queued.attempts + 1 });
    const event = { data: merged(entry.data, entry.personal) as OrderEvent['data'] };
    let outcome: Outcome;
    try {
      const context = merged(contextOf(draft.record, attempted), { event, signal: NEVER_ABORTED });
      outcome = success(
        draft.record,
        attempted,
        toJsonText(await traceHook(draft.id, attempted, trace, () => run(context))),
      );
    } catch {
      // Leave the hook due. The worker will meet the same error, and record and log it.
      continue;
    }
    outcome(draft, attempted);
    schedule(draft, hooks);
    attempts.push({ hook: queued.hook, seconds: elapsed(), failed: false });
  }
  return attempts;
}
