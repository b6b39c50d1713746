import type { Data } from '#state-machine';
import type { Cause, Created } from '../events/shipments.ts';
import { meaningIn, shipmentsBeginIn, stateFacts } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import { WRITE_BACK } from '../model/queued-hook.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState, Site } from '../model/shipment-state.ts';
import { shipmentAt } from '../shipments/lookup.ts';
import { siteOf } from '../shipments/warehouses.ts';
import type { Draft, EventOptions } from './draft.ts';
import { carryOut, type HookPlan, NO_PLAN, planBeginning, planCancel } from './hook-plans.ts';

type NewShipment = Pick<Created, 'lines' | 'cause' | 'from' | 'replaces'> & Site & Pick<EventOptions, 'occurred_at'>;

/**
 * Creates a shipment. Unless it names a warehouse, it gets the warehouse of the shipment that its goods come from.
 * `plan` holds further changes to the hooks, which go on the same event.
 */
export function createShipment(
  draft: Draft,
  setup: Setup,
  { occurred_at, ...origin }: NewShipment,
  plan: HookPlan = NO_PLAN,
): void {
  const number = draft.record.progress.shipments.length + 1;
  const state = shipmentsBeginIn(setup.workflow) as string;
  const source = origin.from ?? origin.replaces;
  const site =
    source === undefined || 'warehouse' in origin ? siteOf(origin) : siteOf(shipmentAt(draft.record.progress, source));
  const data: Created = {
    shipment: number,
    state,
    ...origin,
    ...site,
    ...stateFacts(setup.workflow, state, draft.now),
  };
  const queue = [...plan.queue, ...planBeginning(draft, { number, state, lines: origin.lines, ...site }, setup)];
  draft.append({ type: 'shipment.created', data, occurred_at, queue });
  carryOut(draft, plan);
}

/** Ends a shipment whose units have gone elsewhere. It is no transition of the workflow, so no gate is asked. */
export function endShipment(
  draft: Draft,
  { workflow }: Setup,
  shipment: ShipmentState,
  event: Cause,
  { occurred_at, personal, queue = [], kept }: EventOptions & { personal: Data; kept?: Units[] },
): void {
  const to = workflow.states.find((state) => meaningIn(workflow, state) === 'cancelled') ?? 'cancelled';
  const means = to === 'cancelled' ? undefined : 'cancelled';
  const plan = planCancel(draft, shipment);
  // The shop must still hear of the goods that the customer keeps.
  if (kept) plan.drop = plan.drop.filter(({ hook }) => hook !== WRITE_BACK);
  draft.append({
    type: `shipment.${to}`,
    data: { event, from: shipment.state, to, shipment: shipment.number, means, final: true, kept },
    personal,
    occurred_at,
    queue: [...plan.queue, ...queue],
  });
  carryOut(draft, plan);
}
