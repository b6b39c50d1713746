import { Errors } from '#validation';

/** Gathers what several shipments were refused for. Where only some of them were, one more error says which. */
export function joinReasons(errors: Errors, refusals: { number: number; errors: Errors }[]): void {
  const reasons = new Map(refusals.flatMap((one) => [...one.errors]).map((error) => [error.fullMessage, error]));
  for (const error of reasons.values()) errors.import(error);
  const refused = refusals.filter((refusal) => !refusal.errors.isEmpty()).map(({ number }) => number);
  if (refused.length > 0 && refused.length < refusals.length) {
    errors.add('shipment', 'refused_for', { list: refused.join(', ') });
  }
}

/** Runs a check for each shipment, and adds each reason once. */
export function addEachReason<Shipment extends { number: number }>(
  errors: Errors,
  shipments: Shipment[],
  check: (shipment: Shipment, errors: Errors) => void,
): void {
  const refusals = shipments.map((shipment) => {
    const its = new Errors(errors.record, { model: errors.model });
    check(shipment, its);
    return { number: shipment.number, errors: its };
  });
  joinReasons(errors, refusals);
}
