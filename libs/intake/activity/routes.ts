import { type Meaning, meaningIn, shipmentsBeginIn } from '#orders';
import { pathTo, quote } from '#shops';
import type { Transition, Workflow } from '#state-machine';
import type { StatedShipment } from './activity.ts';

export type PastTransition = Pick<Transition, 'event' | 'from' | 'to' | 'back' | 'hooks'>;

/** The steps from the workflow's start to where a shipment is, by way of the states that it is known to have passed. */
export function routeOf(
  workflow: Workflow,
  shipment: StatedShipment & { state: string },
): PastTransition[] | undefined {
  const { state, previous_state } = shipment;
  if (previous_state === undefined || meaningIn(workflow, state) !== 'cancelled')
    return pathTo(workflow, state, previous_state);
  const meaning: Meaning | undefined = shipment.shipped_at ? 'shipped' : shipment.assembled ? 'assembled' : undefined;
  const furthest = meaning && workflow.states.find((one) => meaningIn(workflow, one) === meaning);
  const before = pathTo(
    workflow,
    previous_state,
    meaningIn(workflow, previous_state) === 'exception' ? furthest : undefined,
  );
  // A shipment that is sent again ends by no transition of the workflow.
  const last = workflow.transitions.find(({ from, to }) => from === previous_state && to === state);
  return before && [...before, last ?? { event: 'reship', from: previous_state, to: state, back: false, hooks: [] }];
}

/** Each shipment's steps from the state in which shipments begin, and the order's own steps to that state. */
export function partedRoutes(
  workflow: Workflow,
  shipments: StatedShipment[],
  problems: string[],
): { shared: PastTransition[]; own: PastTransition[][] } {
  const begin = shipmentsBeginIn(workflow);
  const own = shipments.map(({ state = '', ...shipment }, index) => {
    const route = routeOf(workflow, { ...shipment, state });
    const at = route?.findIndex(({ to }) => to === begin) ?? -1;
    if (!route || (at < 0 && begin !== workflow.initial)) {
      problems.push(`Shipment ${index + 1} cannot be ${quote(state)} in the workflow "${workflow.name}"`);
    }
    return route?.slice(at + 1) ?? [];
  });
  return { shared: pathTo(workflow, begin ?? '') ?? [], own };
}
