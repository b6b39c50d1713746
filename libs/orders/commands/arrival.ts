import type { Workflow } from '#state-machine';
import type { Arrival } from '../evolve.ts';
import type { JsonObject } from '../order.ts';

/** Whether `state` is final, and the deadline that starts on entering it at `now`. */
export function arrival(workflow: Workflow, state: string, now: string): Arrival {
  if (workflow.finalStates.includes(state)) return { final: true };
  const deadline = workflow.deadline(state);
  if (!deadline) return {};
  const at = new Date(Date.parse(now) + deadline.afterMs).toISOString();
  return { deadline: { at, event: deadline.event, data: deadline.data as JsonObject | undefined } };
}
