import type { Workflow } from '#state-machine';
import type { Draft } from '../draft/draft.ts';
import type { Migrated } from '../events/order.ts';
import { Problem } from '../input/problem.ts';
import { furthestBehind } from '../model/graph.ts';
import { is, type Position, stateFacts } from '../model/meanings.ts';
import type { ShipmentState } from '../model/shipment-state.ts';

/** Moves an open order and each of its shipments to a newer version. It runs no gate or hook. Throws a `Problem`. */
export function migrate(draft: Draft, target: Workflow, renamed: ReadonlyMap<string, string>): void {
  const { progress } = draft.record;
  const rename = (state?: string): string | undefined => state && (renamed.get(state) ?? state);

  function migrated(shipment: ShipmentState): Migrated & { shipment: number } {
    const [to = '', previous_state] = [rename(shipment.state), rename(shipment.previous_state)];
    const moved = { shipment: shipment.number, to, previous_state };
    if (is(shipment, 'cancelled'))
      return { ...moved, final: true, means: to === 'cancelled' ? undefined : 'cancelled' };
    checkPlace(target, shipment, to, previous_state);
    const facts = stateFacts(target, to, draft.now);
    // A deadline that is running keeps its time.
    if (facts.deadline && shipment.deadline?.event === facts.deadline.event) facts.deadline.at = shipment.deadline.at;
    return { ...moved, ...facts };
  }

  const shipments = progress.shipments.map(migrated);
  const positions = shipments.map((one) => ({ ...one, state: one.to, finished: one.final }));
  const { to, means, final, deadline } = furthestBehind(target, positions);
  const workflow = { name: target.name, version: target.version };
  const ofOrder = { from: progress.state, to, previous_state: rename(progress.previous_state), means, final };
  const ofShipments = shipments.length > 1 ? { shipments } : { deadline };
  draft.accept({ name: 'upgrade', ungated: true });
  draft.append({
    type: 'order.migrated',
    data: { from_version: progress.workflow.version, workflow, ...ofOrder, ...ofShipments },
  });
}

/** The new version must have the state `to`. If that state is left by going back, it must lead back to `previous`. */
function checkPlace(target: Workflow, position: Position, to: string, previous: string | undefined): void {
  if (!target.states.includes(to)) {
    throw Problem.forbiddenBy(position, `Version ${target.version} has no state "${to}": map it to one.`);
  }
  const ways = target.transitions.filter(({ back, from }) => back && from === to);
  if (ways.length > 0 && !ways.some((way) => way.to === previous)) {
    const detail = `From "${to}" it could not go back to "${previous}": map that state to one that leads there.`;
    throw Problem.forbiddenBy(position, detail);
  }
}
