import type { NewReturn, Order, OrderReturn, ReturnReceipt } from '#client';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Field } from '../../forms/field.ts';
import { FormDialog } from '../../forms/form.tsx';
import { REASON } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { toast } from '../../ui/toasts.tsx';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { chosen, goodsField, inWords, returnable } from '../goods.ts';
import { announce } from '../notices.tsx';

const oneOf = (names: string[]): { kind: 'choice'; choices: { value: string; label: string }[] } => ({
  kind: 'choice',
  choices: names.map((value) => ({ value, label: value })),
});

/** Where the goods go, and their label. A choice is offered only where there is one to make. */
function useWayBackFields(order: Order, hasLabel: boolean): Field[] {
  const { client } = useSession();
  const { data: { warehouses = [], carriers = [] } = {} } = useQuery({
    queryKey: ['ways back'],
    queryFn: async ({ signal }) => ({
      warehouses: (await client.warehouses.list().all({ signal })).flatMap(({ name, enabled }) =>
        enabled ? name : [],
      ),
      carriers: (await client.carriers().all({ signal })).map(({ name }) => name),
    }),
  });
  const fields: (Field | false)[] = [
    warehouses.length > 1 && {
      name: 'warehouse',
      label: 'Warehouse',
      hint: 'By default, the one that sent them',
      ...oneOf(warehouses),
    },
    !order.erased && { name: 'label', label: 'Buy a return label', kind: 'flag' },
    hasLabel &&
      Boolean(order.customer?.email) && { name: 'mail_label', label: 'Mail it to the customer', kind: 'flag' },
    hasLabel &&
      carriers.length > 1 && {
        name: 'ship_with',
        label: 'Carrier choice',
        kind: 'group',
        fields: [
          { name: 'carrier', label: 'Carrier', hint: 'By default, the one that brought them', ...oneOf(carriers) },
        ],
      },
  ];
  return fields.filter((field) => field !== false);
}

export function ReturnDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { client } = useSession();
  const [hasLabel, setHasLabel] = useState(false);
  const wayBack = useWayBackFields(order, hasLabel);
  return (
    <FormDialog
      title="Return goods"
      summary="Say what is coming back. What is due for it is offered once it has come and is counted."
      fields={[
        goodsField(order, returnable(order), { name: 'lines', label: 'The return', required: true }),
        REASON,
        ...wayBack,
      ]}
      onChange={({ label }) => setHasLabel(label === true)}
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
