import type { NewReturn, Order, OrderReturn, ReturnReceipt } from '#client';
import type { ReactNode } from 'react';
import { FormDialog } from '../../forms/form.tsx';
import { REASON } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { toast } from '../../ui/toasts.tsx';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { chosen, goodsField, inWords, returnable } from '../goods.ts';
import { announce } from '../notices.tsx';

export function ReturnDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { client } = useSession();
  return (
    <FormDialog
      title="Return goods"
      summary="Say what is coming back. What is due for it is offered once it has come and is counted."
      fields={[goodsField(order, returnable(order), { name: 'lines', label: 'The return', required: true }), REASON]}
      verb="Request the return"
      onClose={onClose}
      submit={async (typed, options) => {
        const request = { ...typed, expected_version: order.version } as unknown as NewReturn;
        const { returns } = await client.orders.requestReturn(order.id, request, options);
        toast('success', `Return ${returns.length} is expected`);
        onClose();
      }}
    />
  );
}

type ReceiveProps = OrderDialogProps & { number: number; onReceived: (order: Order) => void };

export function ReceiveDialog({ order, number, onClose, onReceived }: ReceiveProps): ReactNode {
  const { client } = useSession();
  const { lines } = order.returns[number - 1] as OrderReturn;
  return (
    <FormDialog
      title={`Receive return ${number}`}
      summary={`Announced: ${inWords(order, lines)}. Count what came.`}
      fields={[goodsField(order, returnable(order, number), { name: 'lines', label: 'The count', required: true })]}
      initial={{ lines: chosen(lines) }}
      verb="Receive these"
      onClose={onClose}
      submit={async (typed, options) => {
        const receipt: ReturnReceipt = { ...typed, expected_version: order.version };
        const received = await client.orders.receiveReturn(order.id, number, receipt, options);
        onClose();
        onReceived(received);
        announce(received, `Return ${number} was received`);
      }}
    />
  );
}
