import { type Address, AddressValidator, checkBoxName, findBox, orderErrors } from '#orders';
import { Errors } from '#validation';
import type { WarehouseSettings } from '../warehouse.ts';

export const warehouseErrors = (): Errors => new Errors({}, { model: 'warehouse<order' });

/**
 * Error types to replace for a warehouse. An order's messages for them advise `confirm_address`, which a warehouse
 * lacks.
 */
const REWORDED: Record<string, string> = {
  unknown_region: 'not_a_region',
  invalid_postal_code: 'not_a_postal_code',
  required_by_carrier: 'needed_by_carrier',
};

/** Runs a check that was written for an order's recipient, and adds its reasons as the warehouse's. */
export function checkAsSender(errors: Errors, check: (errors: Errors) => void): void {
  const ofOrder = orderErrors();
  check(ofOrder);
  for (const { attribute, type, options } of ofOrder) {
    const field = attribute.replace('shipping_address', 'address').replace('customer.', '');
    if (type !== 'confirmable_address' && !errors.include(field)) errors.add(field, REWORDED[type] ?? type, options);
  }
}

/** A supplier's address may have gaps, but what it has must be right. */
export function checkAddress(shipping_address: Address, errors: Errors, isSuppliers = false): void {
  checkAsSender(errors, (ofOrder) => {
    const found = orderErrors();
    new AddressValidator().validate({ shipping_address, requires_shipping: true }, found);
    for (const error of found) if (!isSuppliers || error.type !== 'blank') ofOrder.import(error);
  });
}

/** Checks the warehouse's fields against each other. A field that is missing here has failed its own check already. */
export function checkFields(warehouse: Partial<WarehouseSettings>, carriers: readonly string[], errors: Errors): void {
  const { ready_at, cut_off_at, close_at, boxes, default_box, carrier } = warehouse;
  if (ready_at && close_at && ready_at >= close_at) errors.add('ready_at', 'before_closing', { time: close_at });
  if (cut_off_at && close_at && cut_off_at > close_at) errors.add('cut_off_at', 'by_closing', { time: close_at });
  for (const [index, box] of boxes?.entries() ?? [])
    if (findBox(boxes ?? [], box.name) !== box) errors.add(`boxes[${index}].name`, 'taken');
  if (boxes && default_box !== undefined) checkBoxName(boxes, default_box, 'default_box', errors);
  if (carrier !== undefined && !carriers.includes(carrier))
    errors.add('carrier', 'not_one_of', { list: carriers.join(', ') });
}
