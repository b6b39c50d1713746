import type { OrderShipment, Split } from '#client';
import type { ReactNode } from 'react';
import type { Field } from '../../forms/field.ts';
import { FormDialog } from '../../forms/form.tsx';
import { choicesOf, useWarehouses } from '../../session/business.ts';
import { useRole, useSession } from '../../session/session.ts';
import { toast } from '../../ui/toasts.tsx';
import { subjectName } from '../action.ts';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { goodsField } from '../goods.ts';

type Props = OrderDialogProps & { shipment: OrderShipment };

export function SplitDialog({ order, shipment, onClose }: Props): ReactNode {
  const { client } = useSession();
  const choices = choicesOf(useWarehouses()).filter(({ value }) => value !== shipment.warehouse);
  const elsewhere: Field[] =
    useRole('operator') && choices.length > 0
      ? [{ name: 'warehouse', label: 'Warehouse', kind: 'choice', choices, fallback: shipment.warehouse }]
      : [];
  return (
    <FormDialog
      title={`Split ${subjectName({ order, shipment })}`}
      summary="What you choose becomes a shipment of its own. Both get a fresh pick list, and no price changes."
      fields={[
        goodsField(order, shipment.lines, { name: 'lines', label: 'The new shipment', required: true }),
        ...elsewhere,
      ]}
      verb="Split off"
      onClose={onClose}
      submit={async (typed, options) => {
        const split = { ...typed, from: shipment.number, expected_version: order.version } as unknown as Split;
        const { shipments } = await client.orders.split(order.id, split, options);
        toast('success', `Shipment ${shipments.length} was split off`);
        onClose();
      }}
    />
  );
}
