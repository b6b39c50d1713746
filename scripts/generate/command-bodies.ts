import { commands } from '#orders';
import { bodyOf } from './document.ts';
import { changed, mapChildren, notNull, type Schema } from './schema.ts';

interface Released {
  type: string;
  parameter: string;
  changes?: Parameters<typeof changed>[1];
}

/** A validator asks for the reason, beside every other error, so the schema does not. */
const withReason = { required: ['reason'] };

const mergePatch = {
  comment: 'A JSON merge patch: a field that is left out stays, and `null` removes one.',
  types: {
    customer: "NewOrder['customer']",
    shipping_address: "NewOrder['shipping_address']",
    billing_address: "NewOrder['billing_address']",
    metadata: 'JsonObject | null',
    note: 'string | null',
    shipping_method: 'string | null',
    ship_by: 'string | null',
  },
};

/** What 0.2.0's client called each command's body. A new command needs no entry: `hold` takes a `HoldInput`. */
const RELEASED: Record<string, Released> = {
  amend: { type: 'OrderPatch', parameter: 'patch', changes: mergePatch },
  split: { type: 'Split', parameter: 'split' },
  reship: { type: 'Reshipment', parameter: 'reshipment', changes: withReason },
  payment: { type: 'NewPayment', parameter: 'payment' },
  refund: { type: 'NewRefund', parameter: 'refund' },
  edit: { type: 'OrderEdit', parameter: 'edit', changes: withReason },
  request_return: { type: 'NewReturn', parameter: 'request', changes: withReason },
  receive_return: { type: 'ReturnReceipt', parameter: 'receipt' },
  cancel_return: { type: 'ReturnCancellation', parameter: 'cancellation' },
};

/** In a POST, `null` means the same as leaving the field out, so the client's types offer only the latter. */
export const withoutNulls = (schema: Schema): Schema =>
  schema.items ? schema : mapChildren(schema, (field) => withoutNulls(notNull(field)));

/** Each built-in command, with its body as the client takes it. */
export const commandBodies = Object.values(commands).map((command) => {
  const byDefault = {
    type: `${command.method.replace(/^./, (first) => first.toUpperCase())}Input`,
    parameter: 'input',
  };
  const { type, parameter, changes = {} }: Released = RELEASED[command.name] ?? byDefault;
  return { command, type, parameter, schema: changed(withoutNulls(bodyOf(command.route.name)), changes) };
});
