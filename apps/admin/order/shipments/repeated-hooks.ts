import type { Hook, Workflow } from '#client';
import { forwardTransitions, mainStates } from '../../diagram/shape.ts';

/** The team's hooks that have already run for a shipment, and that its replacement would reach again. */
export function repeatedHooks(workflow: Workflow, runs: Hook[], shipment: number): Workflow['hook_options'] {
  const [begin] = workflow.meanings?.shipments_begin ?? [];
  const main = mainStates(workflow);
  const steps = forwardTransitions(workflow).filter(({ to }) => main.includes(to));
  const ahead = new Set([begin]);
  for (const state of ahead) for (const { from, to } of steps) if (from === state) ahead.add(to);

  return workflow.hook_options.filter(({ hook, built_in, per_shipment }) => {
    // A new shipment also gets the per-shipment hooks of the transition into the state where shipments begin.
    const isAhead = steps.some(
      ({ from, to, hooks }) => hooks.includes(hook) && (ahead.has(from) || (per_shipment && to === begin)),
    );
    const hasRun = runs.some(
      (run) => run.hook === hook && run.status !== 'skipped' && (!per_shipment || run.shipment === shipment),
    );
    return !built_in && isAhead && hasRun;
  });
}
