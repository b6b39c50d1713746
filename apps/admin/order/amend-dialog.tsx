import type { JsonObject, Order, OrderShipment } from '#client';
import type { ReactNode } from 'react';
import type { Field, Objection } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { objectionsToRecipient } from '../orders/objections.ts';
import { ADDRESS, CUSTOMER } from '../orders/order-fields.ts';
import { useSession } from '../session/session.ts';
import { toast } from '../ui/toasts.tsx';
import { isStillHere } from './goods.ts';

const CONFIRM: Field = {
  name: 'confirm_address',
  label: 'Confirm address',
  kind: 'flag',
  hint: 'Takes the new address although its postal code or region breaks the country’s rules.',
};

const UNCHECKED_ADDRESS: Field = {
  ...ADDRESS,
  hint: 'It is checked in the step that assembles the order. “Confirm address” is there.',
};

/** The shipments to which a new address would apply. */
export function yetToLeave({ requires_shipping, shipments }: Order): OrderShipment[] {
  return shipments.filter((one) => requires_shipping && isStillHere(one) && !one.cancelled);
}

export function AmendDialog({ order, onClose }: { order: Order; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const waiting = yetToLeave(order);
  const hasAddress = waiting.length > 0;
  const isChecked = waiting.some(({ assembled, label }) => assembled || label);
  const patchOf = (typed: JsonObject) => ({
    customer: difference(order.customer, typed.customer as JsonObject),
    shipping_address: hasAddress ? difference(order.shipping_address, typed.shipping_address as JsonObject) : undefined,
  });

  function check(typed: JsonObject): Objection[] {
    if (typed.confirm_address && !patchOf(typed).shipping_address)
      return [['confirm_address', 'is for a new address, and this one is unchanged']];
    return objectionsToRecipient(typed);
  }

  return (
    <FormDialog
      title={hasAddress ? 'Correct the customer or address' : 'Correct the customer'}
      summary={consequenceFor(order, waiting)}
      fields={[CUSTOMER, ...(isChecked ? [ADDRESS, CONFIRM] : hasAddress ? [UNCHECKED_ADDRESS] : [])]}
      current={{ customer: { ...order.customer }, shipping_address: { ...order.shipping_address } }}
      verb="Save"
      onClose={onClose}
      check={check}
      submit={async (typed, options) => {
        const patch = patchOf(typed);
        if (patch.customer ?? patch.shipping_address) {
          const confirm_address = typed.confirm_address ? true : undefined;
          await client.orders.amend(order.id, { ...patch, confirm_address, expected_version: order.version }, options);
          toast('success', 'Saved');
        }
        onClose();
      }}
    />
  );
}

function consequenceFor({ requires_shipping, shipments }: Order, waiting: OrderShipment[]): string | undefined {
  if (waiting.length === 0) return requires_shipping ? 'The goods have left, so the address cannot change.' : undefined;
  if (waiting.some(({ label }) => label)) return 'A new address voids the label, and makes another.';
  return shipments.length > 1 ? 'A new address is for the shipments that have yet to leave.' : undefined;
}

/** The merge patch that turns `before` into `after`. */
function difference(before: Record<string, string> | null, after: JsonObject = {}): JsonObject | undefined {
  const changed = Object.keys({ ...before, ...after }).filter((name) => before?.[name]?.trim() !== after[name]);
  return changed.length > 0 ? Object.fromEntries(changed.map((name) => [name, after[name] ?? null])) : undefined;
}
