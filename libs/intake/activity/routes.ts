import { type Arrow, type Meaning, meaningIn, type PastShipment, pathTo, shipmentsBeginIn, stateCalled } from '#orders';
import { type Importable, quote } from '#shops';
import type { Workflow } from '#state-machine';
import type { StatedShipment } from './activity.ts';

/** The transitions that an imported order has taken: first those of the whole order, then each shipment's own. */
export interface Routes {
  shared: Arrow[];
  shipments: (StatedShipment & PastShipment & { state: string })[];
}

/**
 * The route of an order with one shipment, whose state is the order's. The transitions up to the payment are the
 * order's, and the rest are the shipment's.
 */
export function singleRoute({ plan, history }: Importable, stated?: StatedShipment): Routes {
  const { workflow, state, path, paying } = plan;
  const { previous_state: before, parcels, tracking_number, carrier } = history;
  const previous_state = before && (stateCalled(workflow, before) ?? before);
  // The parcels' weights come from the order's own fields. Their boxes and sizes come from the stated shipment.
  const sized = parcels?.map((parcel, at) => ({ ...stated?.parcels?.[at], ...parcel }));
  const only = { ...stated, state, previous_state, parcels: sized, tracking_number, carrier };
  const route = routeOf(workflow, only) ?? path;
  const at = route.findIndex(({ to }) => to === (paying?.to ?? 'paid'));
  // A workflow without `paid` takes its payment with the first transition, unless that ends the order.
  const count = at >= 0 ? at + 1 : Number(route.length > 1 || !workflow.finalStates.includes(state));
  return { shared: route.slice(0, count), shipments: [{ ...only, transitions: route.slice(count) }] };
}

/** Several shipments share the transitions to the state in which shipments begin. */
export function routesOfShipments(workflow: Workflow, stated: StatedShipment[], problems: string[]): Routes {
  const begin = shipmentsBeginIn(workflow);
  const shipments = stated.map(({ state = '', ...shipment }, index) => {
    const route = routeOf(workflow, { ...shipment, state });
    const at = route?.findIndex(({ to }) => to === begin) ?? -1;
    if (!route || (at < 0 && begin !== workflow.initial)) {
      problems.push(`Shipment ${index + 1} cannot be ${quote(state)} in the workflow "${workflow.name}"`);
    }
    return { ...shipment, state, transitions: route?.slice(at + 1) ?? [] };
  });
  return { shared: pathTo(workflow, begin ?? '') ?? [], shipments };
}

/** The transitions from the workflow's start to where a shipment is, by way of the states that it is known to have passed. */
function routeOf(workflow: Workflow, shipment: StatedShipment & { state: string }): Arrow[] | undefined {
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
  // A reship cancels the old shipment without a transition of the workflow, so one is made up for it.
  const last = workflow.transitions.find(({ from, to }) => from === previous_state && to === state);
  return before && [...before, last ?? { event: 'reship', from: previous_state, to: state, back: false, hooks: [] }];
}
