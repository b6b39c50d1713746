import { meaningIn, pathTo, stateCalled } from '#orders';
import { keyword, spellingIn } from '#shops';
import type { Workflow } from '#state-machine';

/** How far an order in some state has come. `working` is any state but `placed` and `paid` before the goods leave. */
export type Stage = 'placed' | 'paid' | 'working' | 'left' | 'exception' | 'cancelled';

/** The stage of a state as a file spells it, or nothing where the workflow has no such state. */
export function stageIn(workflow: Workflow, name: string): Stage | undefined {
  const state = stateCalled(workflow, spellingIn(workflow, name));
  if (state === undefined) return undefined;
  const meaning = meaningIn(workflow, state);
  if (meaning === 'cancelled' || meaning === 'exception') return meaning;
  if (state === workflow.initial) return 'placed';
  if (keyword(name) === 'paid') return 'paid';
  const hasShipped = pathTo(workflow, state)?.some(({ to }) => meaningIn(workflow, to) === 'shipped');
  return hasShipped || workflow.finalStates.includes(state) ? 'left' : 'working';
}
