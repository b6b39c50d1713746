import type { OrderShipment, Transition, Workflow } from '#client';
import type { ReactNode } from 'react';
import { mainStates, means } from '../../diagram/shape.ts';
import { FormDialog } from '../../forms/form.tsx';
import { useSession, useWorkflow } from '../../session/session.ts';
import { toast } from '../../ui/toasts.tsx';
import { subjectName } from '../action.ts';
import type { OrderDialogProps } from '../dialog-button.tsx';

/** The transitions from a state to the one that means shipped, along the workflow's main path. None, if there is no such way. */
export function wayToShipped(workflow: Workflow | undefined, from: string): Transition[] {
  const states = workflow ? mainStates(workflow) : [];
  const [start, end] = [states.indexOf(from), states.findIndex((state) => means(workflow, state, 'shipped'))];
  const ahead = start < 0 ? [] : states.slice(start + 1, end + 1);
  const way = ahead.flatMap(
    (to, at) => workflow?.transitions.find((one) => one.from === states[start + at] && one.to === to) ?? [],
  );
  return way.length === ahead.length ? way : [];
}

/** Takes a supplier's shipment through each transition up to shipped, with the supplier's tracking number. */
export function SupplierDialog({
  order,
  shipment,
  onClose,
}: OrderDialogProps & { shipment: OrderShipment }): ReactNode {
  const { client } = useSession();
  const workflow = useWorkflow(order.workflow);
  return (
    <FormDialog
      title={`${shipment.warehouse} has sent ${subjectName({ order, shipment })}`}
      summary="The customer is told the tracking number."
      fields={[
        { name: 'tracking_number', label: 'Tracking number', kind: 'text', required: true, span: 3 },
        { name: 'carrier', label: 'Carrier', kind: 'text', span: 3 },
      ]}
      verb="Mark it as shipped"
      onClose={onClose}
      check={({ tracking_number }) => (tracking_number ? [] : [['tracking_number', 'can’t be blank']])}
      submit={async (typed) => {
        // An earlier press may have got part of the way.
        const { state = '' } = (await client.orders.get(order.id)).shipments[shipment.number - 1] ?? {};
        for (const { event, to, data: schema } of wayToShipped(workflow, state)) {
          const data = 'tracking_number' in Object(schema?.properties) ? typed : undefined;
          await client.orders.transition(order.id, { event, to, shipment: shipment.number, data });
        }
        toast('success', `${subjectName({ order, shipment })} has shipped`);
        onClose();
      }}
    />
  );
}
