import type { Transition, Workflow } from '#state-machine';
import { AddressValidator } from '../address/address-validator.ts';
import { CarrierValidator } from './carrier.ts';
import { LabelValidator } from './label.ts';
import { ParcelsValidator } from './parcels.ts';
import { PaymentValidator } from './payment.ts';
import { PickValidator } from './pick.ts';
import { ReasonValidator } from './reason.ts';
import { TrackingNumberValidator } from './tracking-number.ts';

const BUILT_IN_GATES = new Set<unknown>([
  AddressValidator,
  CarrierValidator,
  LabelValidator,
  ParcelsValidator,
  PaymentValidator,
  PickValidator,
  ReasonValidator,
  TrackingNumberValidator,
]);

const eventsWithTeamCode = new WeakMap<Workflow, Set<string>>();

/** Whether an event has an `if` or a gate of a team's own, which may change the order that it is handed. */
export function hasTeamCode(workflow: Workflow, event: string): boolean {
  let events = eventsWithTeamCode.get(workflow);
  if (!events) {
    const isTeams = ({ if: condition, gates }: Transition): boolean =>
      condition !== undefined || gates.validators.some((gate) => !BUILT_IN_GATES.has(gate));
    events = new Set(workflow.transitions.filter(isTeams).map((one) => one.event));
    eventsWithTeamCode.set(workflow, events);
  }
  return events.has(event);
}
