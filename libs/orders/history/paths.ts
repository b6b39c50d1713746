import type { Transition, Workflow } from '#state-machine';
import { waysFrom } from '../model/graph.ts';
import { meaningIn, shipmentsBeginIn } from '../model/meanings.ts';

const pathsByWorkflow = new WeakMap<Workflow, Map<string, Transition[]>>();

/**
 * The workflow's state for a name. Shops and files use the built-in workflow's names, so where no state has the name,
 * the one state that has its meaning stands in. Several such states, or none, give nothing.
 */
export function stateCalled(workflow: Workflow, name: string): string | undefined {
  const { initial, states, finalStates, transitions } = workflow;
  if (name === 'placed') return initial;
  if (states.includes(name)) return name;
  const fitting = states.filter((state) => {
    const meaning = meaningIn(workflow, state);
    const ways = transitions.filter(({ event, to }) => event === 'advance_order' && to === state);
    if (name === 'received') return finalStates.includes(state) && meaning !== 'cancelled' && ways.length > 0;
    // A payment takes an order one transition on, so never past a state such as an approval.
    if (name === 'paid') return state === shipmentsBeginIn(workflow) && ways.some(({ from }) => from === initial);
    return meaning === name;
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The shortest way from the workflow's start to `state`, by way of `previous` where that is a way in. */
export function pathTo(workflow: Workflow, state: string, previous?: string): Transition[] | undefined {
  const { initial, transitions } = workflow;
  const paths =
    pathsByWorkflow.get(workflow) ?? waysFrom(initial, (at) => transitions.filter(({ from }) => from === at));
  pathsByWorkflow.set(workflow, paths);
  const last = transitions.find(({ from, to, back }) => from === previous && to === state && !back);
  const before = last && paths.get(last.from);
  return before ? [...before, last] : paths.get(state);
}

/** The shortest way from `start` to a state that passes the test, other than through an exception. */
export function pathFrom(
  workflow: Workflow,
  start: string,
  isGoal: (state: string) => boolean,
): Transition[] | undefined {
  const transitions = workflow.transitions.filter(({ to }) => meaningIn(workflow, to) !== 'exception');
  const paths = waysFrom(start, (at) => transitions.filter(({ from }) => from === at));
  return [...paths].find(([state]) => isGoal(state))?.[1];
}
