import type { Order, OrderShipment } from '#client';
import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../forms/form.tsx';
import { useSession } from '../../session/session.ts';
import { ActionButton } from '../../ui/action-button.tsx';
import { Facts } from '../../ui/page.tsx';
import { saveFile } from '../../ui/save-file.ts';
import { toast } from '../../ui/toasts.tsx';
import { subjectName } from '../action.ts';
import { PostalAddress } from '../facts.tsx';
import { hasOwnLabel } from '../keep-back.ts';

/** Prints the label that replaced the one on a box, and asks whether it is on the box. */
export function NewLabel({ order, shipment }: { order: Order; shipment: OrderShipment }): ReactNode {
  const { client } = useSession();
  const [printed, setPrinted] = useState<Order>();
  const { number } = shipment;
  const whose = order.shipments.length > 1 ? ` of shipment ${number}` : '';

  async function print(): Promise<void> {
    // Read the order before printing. If the label is replaced again meanwhile, the server then refuses the
    // confirmation.
    const now = await client.orders.get(order.id);
    if (!hasOwnLabel(now.shipments[number - 1] as OrderShipment))
      saveFile(await client.orders.document(order.id, 'shipping_label', { shipment: number }));
    setPrinted(now);
  }

  return (
    <>
      {shipment.tracking_number ? (
        <ActionButton small icon={Printer} action={print}>
          {hasOwnLabel(shipment) ? 'Confirm' : 'Print'} the new label{whose}
        </ActionButton>
      ) : (
        <span className="muted">The new label{whose} is not ready.</span>
      )}
      {printed && <ConfirmDialog order={printed} number={number} onClose={() => setPrinted(undefined)} />}
    </>
  );
}

function ConfirmDialog({ order, number, onClose }: { order: Order; number: number; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const shipment = order.shipments[number - 1] as OrderShipment;
  const { tracking_number, shipping_address: address = order.shipping_address } = shipment;
  // A tracking number of the user's own stays the same when the address changes again, so send the version instead.
  const proof = shipment.label
    ? { tracking_number: shipment.label.tracking_number }
    : { expected_version: order.version };
  return (
    <FormDialog
      title="Is the new label on the box?"
      summary={`Cover or remove the old label of ${subjectName({ order, shipment })}.`}
      verb="It is on the box"
      onClose={onClose}
      submit={async (_, options) => {
        await client.orders.confirmLabel(order.id, number, proof, options);
        toast('success', 'The new label is confirmed');
        onClose();
      }}
    >
      <Facts
        facts={[
          ['Ships to', address && <PostalAddress address={address} />],
          ['Tracking', shipment.label && <code>{tracking_number}</code>],
        ]}
      />
    </FormDialog>
  );
}
