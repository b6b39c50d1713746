import type { ListedShipment } from '#client';
import type { ReactNode } from 'react';
import { plural } from '../format/words.ts';
import { BulkButton, BulkDialog, type BulkProps, sendEach } from '../orders/bulk-dialog.tsx';
import { choicesOf, useWarehouses } from '../session/business.ts';
import { useSession } from '../session/session.ts';
import { shipmentName } from './target.ts';

/** Moves the ticked shipments to another warehouse. */
export function BulkMove({ shipments, onSent }: { shipments: ListedShipment[]; onSent: () => void }): ReactNode {
  const { client } = useSession();
  const movable = shipments.filter(({ assembled, finished }) => !assembled && !finished);
  const choices = choicesOf(useWarehouses()).filter(({ value }) =>
    movable.some(({ warehouse }) => warehouse !== value),
  );
  if (choices.length === 0) return null;

  const count = plural(shipments.length, 'shipment');
  const dialog = (onClose: BulkProps['onClose']): ReactNode => (
    <BulkDialog
      title={`Move: ${count}`}
      verb={`Move ${count}`}
      done="moved"
      fields={[{ name: 'warehouse', label: 'To the warehouse', kind: 'choice', choices, required: true }]}
      send={({ warehouse }) =>
        sendEach(
          shipments,
          (shipment) => ({ order_id: shipment.order_id, name: shipmentName(shipment) }),
          async (shipment) => {
            await client.orders.moveShipment(shipment.order_id, shipment.number, { warehouse: warehouse as string });
            return shipment;
          },
        )
      }
      onClose={onClose}
    />
  );
  return (
    <BulkButton dialog={dialog} onSent={onSent}>
      Move to a warehouse
    </BulkButton>
  );
}
