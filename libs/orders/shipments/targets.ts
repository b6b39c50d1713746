import type { Workflow } from '#state-machine';
import { Problem } from '../input/problem.ts';
import { is, type Meaning, meaningIn } from '../model/meanings.ts';
import type { Progress } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { findShipment, liveShipments, mainShipment } from './lookup.ts';

type Aim = { event: string; shipment?: number };

function leadsTo(workflow: Workflow, event: string, meaning: Meaning): boolean {
  return workflow.transitions.every((one) => one.event !== event || meaningIn(workflow, one.to) === meaning);
}

/** The shipments that a command goes to: at least one. Throws a `Problem` when it names one that is not there. */
export function targetsOf(progress: Progress, workflow: Workflow, { event, shipment }: Aim): ShipmentState[] {
  if (shipment !== undefined) {
    const named = findShipment(progress, shipment);
    if (!named) throw Problem.on('shipment', 'unknown_shipment', { count: progress.shipments.length });
    return [named];
  }
  const live = liveShipments(progress);
  if (live.length <= 1) return [mainShipment(progress)];
  const unfinished = live.filter(({ finished }) => !finished);
  const everyOne = leadsTo(workflow, event, 'exception')
    ? unfinished.filter((one) => !is(one, 'exception'))
    : leadsTo(workflow, event, 'cancelled')
      ? unfinished
      : [];
  return everyOne.length > 0 ? everyOne : live.filter(({ state }) => state === progress.state);
}

/** A shipment that has left, and so keeps the whole order from being cancelled. */
export function shipmentBlockingCancel(progress: Progress, workflow: Workflow, aim: Aim): ShipmentState | undefined {
  const live = liveShipments(progress);
  if (aim.shipment !== undefined || live.length <= 1 || !leadsTo(workflow, aim.event, 'cancelled')) return undefined;
  return live.find(({ shipped_at }) => shipped_at);
}
