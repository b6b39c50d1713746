import type { Transition, Workflow } from '#client';
import type { Tone } from '../ui/values.tsx';

/** An event that leads to one state from this many others, as `cancel` does, is a way out and not a step. */
const WAY_OUT_SOURCES = 3;

export function forwardTransitions({ transitions }: Workflow): Transition[] {
  return transitions.filter(({ back }) => !back);
}

/** The states that an order can reach without taking a way out, nearest to the start first. */
export function mainStates(workflow: Workflow): string[] {
  const forward = forwardTransitions(workflow);
  const isWayOut = ({ event, to }: Transition): boolean =>
    forward.filter((other) => other.event === event && other.to === to).length >= WAY_OUT_SOURCES ||
    isDetour(workflow, to);
  const steps = forward.filter((transition) => !isWayOut(transition));

  const reached = new Set([workflow.initial]);
  for (const state of reached) for (const { from, to } of steps) if (from === state) reached.add(to);
  return [...reached];
}

/** A state from which an order goes back to where it was, as from `exception`. */
export function isDetour({ transitions }: Workflow, state: string): boolean {
  return transitions.some(({ from, back }) => back && from === state);
}

/** A state's colour comes from its place in the graph, so that a team's own states get one too. */
export function toneOf(workflow: Workflow | undefined, state: string): Tone {
  if (!workflow || state === workflow.initial) return 'neutral';
  if (isDetour(workflow, state)) return 'warning';
  if (!workflow.final.includes(state)) return 'info';
  const goal = mainStates(workflow).findLast((each) => workflow.final.includes(each));
  return state === goal ? 'success' : 'faded';
}

/** Whether a state has this meaning. If the workflow gives the meaning to no state, the state of that name has it. */
export function means(workflow: Workflow | undefined, state: string, meaning: string): boolean {
  return (workflow?.meanings?.[meaning] ?? [meaning]).includes(state);
}
