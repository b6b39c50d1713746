import { Errors } from '#validation';

/** Adds each reason of several shipments once. If only some of them were refused, one more error says which. */
export function joinReasons(errors: Errors, refusals: { number: number; errors: Errors }[]): void {
  const reasons = new Map(refusals.flatMap((one) => [...one.errors]).map((error) => [error.fullMessage, error]));
  for (const error of reasons.values()) errors.import(error);
  const refused = refusals.filter((refusal) => !refusal.errors.isEmpty()).map(({ number }) => number);
  if (refused.length > 0 && refused.length < refusals.length) {
    errors.add('shipment', 'refused_for', { list: refused.join(', ') });
  }
}

/**
 * Copies errors onto an equal, fresh record, so that the record which the gates read can be freed. Holding 200
 * shipments' copies of 2,000 lines costs five times as much as making them. If a message depends on the old record, the
 * errors are returned as they are.
 */
export function reboundErrors(record: object, errors: Errors): Errors {
  if ([...errors].some(({ options }) => typeof options.message === 'function')) return errors;
  // A configuration may have loaded its own copy of the class, whose private fields only that copy can read.
  const moved = new (errors.constructor as typeof Errors)(record, { model: errors.model });
  moved.copy(errors);
  return String(moved.fullMessages()) === String(errors.fullMessages()) ? moved : errors;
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
