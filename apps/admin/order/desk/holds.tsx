import type { Order } from '#client';
import { CirclePause } from 'lucide-react';
import type { ReactNode } from 'react';
import { FormDialog } from '../../forms/form.tsx';
import { REASON } from '../../orders/order-fields.ts';
import { useSession } from '../../session/session.ts';
import { ConfirmButton } from '../../ui/confirm-button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Time } from '../../ui/values.tsx';
import { DialogButton } from '../dialog-button.tsx';
import { isStillHere } from '../goods.ts';

/** Each hold that keeps the goods back, with its reason. */
export function Holds({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const { client } = useSession();
  const active = order.held ? order.holds.filter(({ released_at }) => !released_at) : [];
  return active.map(({ number, reason, until }) => (
    <Notice
      key={number}
      tone="warning"
      action={
        editable && (
          <ConfirmButton
            small
            label="Release"
            question="Release this hold?"
            verb="Release it"
            action={(options) => client.orders.releaseHold(order.id, number, {}, options)}
          >
            It is held for “{reason}”.{' '}
            {active.length > 1 ? 'Its other holds stay.' : 'Its goods can then be packed and shipped.'}
          </ConfirmButton>
        )
      }
    >
      <strong>
        Held
        {until && (
          <>
            {' '}
            until <Time at={until} />
          </>
        )}
        :{' '}
      </strong>
      <span dir="auto">{reason}</span>
    </Notice>
  ));
}

export function HoldButton({ order }: { order: Order }): ReactNode {
  const { client } = useSession();
  const hasGoodsHere = order.shipments.some(isStillHere);
  return (
    <DialogButton order={order} icon={CirclePause} label="Hold" small={false} offered={hasGoodsHere}>
      {({ id }, close) => (
        <FormDialog
          title="Hold the order"
          summary="None of its goods is picked, packed or shipped. It can still be paid, edited and cancelled."
          fields={[
            REASON,
            {
              name: 'until',
              label: 'Until',
              kind: 'time',
              hint: 'Then it is released by itself. Leave it empty to release it by hand.',
            },
          ]}
          verb="Hold it"
          onClose={close}
          submit={(typed, options) => client.orders.hold(id, typed as { reason: string }, options).then(close)}
        />
      )}
    </DialogButton>
  );
}
