// Made by `npm run generate`, from the declarations of the server. Do not edit it.

/** Each type of event that does not come from a workflow, with its title for people. */
export const EVENT_TITLES: Record<string, string> = {
  'order.placed': 'Placed',
  'order.amended': 'Amended',
  'order.migrated': 'Moved to a newer workflow',
  'order.erased': 'Personal data erased',
  'shipment.created': 'Shipment created',
  'label.confirmed': 'New label confirmed',
  'label.void_requested': 'Late label to be voided',
  'deadline.refused': 'Deadline refused',
  'payment.received': 'Payment received',
  'payment.refunded': 'Payment refunded',
  'order.edited': 'Edited',
  'return.requested': 'Return requested',
  'return.received': 'Return received',
  'return.settled': 'Return settled',
  'return.cancelled': 'Return cancelled',
  'hook.succeeded': 'Hook succeeded',
  'hook.failed': 'Hook gave up',
  'hook.skipped': 'Hook skipped',
  'hook.retried': 'Hook retried',
  'inbound.failed': 'Delivery not applied',
  'inbound.applied': 'Delivery applied',
  'inbound.dismissed': 'Delivery dismissed',
};
