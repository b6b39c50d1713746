import type { Order, OrderReturn } from '#client';
import { type ReactNode, useState } from 'react';
import { humanize } from '../../format/words.ts';
import { useSession } from '../../session/session.ts';
import { Button } from '../../ui/button.tsx';
import { ConfirmButton } from '../../ui/confirm-button.tsx';
import { Card } from '../../ui/page.tsx';
import { Badge, useMoney } from '../../ui/values.tsx';
import { DialogButton } from '../dialog-button.tsx';
import { inWords } from '../goods.ts';
import { announce } from '../notices.tsx';
import { SeenOrder } from '../seen-order.tsx';
import { UnitList } from '../unit-list.tsx';
import { ReceiveDialog } from './return-dialogs.tsx';
import { WayBack } from './return-label.tsx';
import { SettleDialog } from './settle-dialog.tsx';

const TONES = { requested: 'info', received: 'success', cancelled: 'faded' } as const;

export function Returns({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const { client } = useSession();
  const [settling, setSettling] = useState<{ order: Order; number: number }>();
  if (order.returns.length === 0) return null;

  function settle(seen: Order, number: number): void {
    if (!seen.returns[number - 1]?.settled) setSettling({ order: seen, number });
  }

  return (
    <Card title="Returns" className="returns-card">
      <ul className="returns">
        {order.returns.map(({ number, state, lines, reason, settled, label }) => (
          <li key={number}>
            <div>
              <div className="row">
                <strong>Return {number}</strong> <Badge tone={TONES[state]}>{humanize(state)}</Badge>
                {settled && <Badge tone="success">Settled</Badge>}
              </div>
              <UnitList order={order} units={lines} />
              <p className="muted" dir="auto">
                {reason}
              </p>
              <WayBack order={order} number={number} />
              <Settlement order={order} number={number} />
            </div>
            <div className="row">
              <DialogButton order={order} label="Receive" offered={editable && state === 'requested'}>
                {(seen, close) => (
                  <ReceiveDialog
                    order={seen}
                    number={number}
                    onClose={close}
                    onReceived={(after) => settle(after, number)}
                  />
                )}
              </DialogButton>
              {editable && state === 'received' && !settled && (
                <Button small variant="primary" onClick={() => settle(order, number)}>
                  Settle
                </Button>
              )}
              {editable && state === 'requested' && (
                <ConfirmButton
                  small
                  label="Cancel return"
                  question={`Cancel return ${number}?`}
                  verb="Cancel it"
                  action={async (options) =>
                    announce(
                      await client.orders.cancelReturn(order.id, number, {}, options),
                      `Return ${number} was cancelled`,
                    )
                  }
                >
                  Its goods are no longer expected, and can be put in another return.
                  {label !== undefined && ' Its label is voided, so tell the customer not to use it.'}
                </ConfirmButton>
              )}
            </div>
          </li>
        ))}
      </ul>
      {settling && (
        <SeenOrder order={settling.order} stillApplies={({ returns }) => !returns[settling.number - 1]?.settled}>
          {(seen) => <SettleDialog order={seen} number={settling.number} onClose={() => setSettling(undefined)} />}
        </SeenOrder>
      )}
    </Card>
  );
}

function Settlement({ order, number }: { order: Order; number: number }): ReactNode {
  const money = useMoney(order.currency);
  const { credited, settled, amount_credited, amount_refunded } = order.returns[number - 1] as OrderReturn;
  if (!credited) return settled && <p>Nothing was due.</p>;
  return (
    <p>
      Credited: {inWords(order, credited)}.{!!amount_credited && ` ${money(amount_credited)} came off the total.`}
      {!!amount_refunded && ` ${money(amount_refunded)} was refunded.`}
    </p>
  );
}
