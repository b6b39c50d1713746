import type { Order, OrderReturn } from '#client';
import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../../session/session.ts';
import { ActionButton } from '../../ui/action-button.tsx';
import { saveFile } from '../../ui/save-file.ts';

/** Where a return's goods go, and with which label. */
export function WayBack({ order, number }: { order: Order; number: number }): ReactNode {
  const { client } = useSession();
  const { state, warehouse, label } = order.returns[number - 1] as OrderReturn;
  if (state === 'cancelled' || !warehouse) return null;
  return (
    <>
      <p>
        To the warehouse {warehouse}.{label && ` Tracking number ${label.tracking_numbers.join(', ')}.`}
        {label === null && state === 'requested' && ' Its label is not made yet.'}
      </p>
      {label && state === 'requested' && !order.erased && (
        <ActionButton
          small
          icon={FileDown}
          action={() => client.orders.document(order.id, 'return_label', { return: number }).then(saveFile)}
        >
          Return label
        </ActionButton>
      )}
    </>
  );
}
