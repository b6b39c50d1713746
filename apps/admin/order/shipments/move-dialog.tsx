import type { OrderShipment } from '#client';
import type { ReactNode } from 'react';
import { FormDialog } from '../../forms/form.tsx';
import { choicesOf, useWarehouses } from '../../session/business.ts';
import { useSession } from '../../session/session.ts';
import { toast } from '../../ui/toasts.tsx';
import { subjectName } from '../action.ts';
import type { OrderDialogProps } from '../dialog-button.tsx';

export function MoveDialog({ order, shipment, onClose }: OrderDialogProps & { shipment: OrderShipment }): ReactNode {
  const { client } = useSession();
  const choices = choicesOf(useWarehouses()).filter(({ value }) => value !== shipment.warehouse);
  return (
    <FormDialog
      title={`Move ${subjectName({ order, shipment })}`}
      summary={`All its goods from ${shipment.warehouse} go along. Tell whoever may be picking it there.`}
      fields={[{ name: 'warehouse', label: 'Warehouse', kind: 'choice', required: true, choices }]}
      verb="Move it"
      onClose={onClose}
      submit={async (typed, options) => {
        const warehouse = typed.warehouse as string;
        await client.orders.moveShipment(
          order.id,
          shipment.number,
          { warehouse, expected_version: order.version },
          options,
        );
        toast('success', `It ships from ${warehouse} now`);
        onClose();
      }}
    />
  );
}
