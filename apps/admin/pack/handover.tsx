import type { Client } from '#client';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Truck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { humanize, plural } from '../format/words.ts';
import { FormDialog } from '../forms/form.tsx';
import { subjectName } from '../order/action.ts';
import { fetchOrders, whyKeptBack } from '../order/keep-back.ts';
import { StateBadge } from '../orders/state-badge.tsx';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { toast } from '../ui/toasts.tsx';
import { type Packed, packedIn, ship, stepOut } from './shipping.ts';
import { forgetPacked, storedPacked } from './stored.ts';

/** The server's limit for one request. */
const MOST_COMMANDS = 1000;

/** What this bench has packed, which is marked as shipped in one go when the carrier takes it. */
export function Handover(): ReactNode {
  const session = useSession();
  const { client } = session;
  const [leaving, setLeaving] = useState<Packed[]>();
  const [refusals, setRefusals] = useState<string[]>([]);
  const keys = storedPacked();
  const packed = useQuery({
    queryKey: ['list', 'packed', keys],
    queryFn: () => stillHere(client, storedPacked()),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  const reasonsOf = ({ order, shipment }: Packed): string[] => whyKeptBack(order, shipment.number);
  const withReasons = (one: Packed): string => [subjectName(one), reasonsOf(one).join('. ')].filter(Boolean).join(': ');
  const isReady = (one: Packed): boolean => !!stepOut(session, one) && reasonsOf(one).length === 0;
  const ready = (packed.data ?? []).filter(isReady);
  const heldBack = (packed.data ?? []).filter((one) => !isReady(one));
  // The list is live, so a parcel that is flagged while the question is open drops out of it.
  const stillLeaving = leaving?.filter(({ key }) => !heldBack.some((one) => one.key === key)) ?? [];

  async function ask(): Promise<void> {
    const { data = [] } = await packed.refetch({ throwOnError: true });
    const going = data.filter(isReady).slice(0, MOST_COMMANDS);
    if (going.length > 0) setLeaving(going);
  }

  const button = ready.length > 0 && (
    <ActionButton variant="primary" icon={Truck} action={ask}>
      Hand over {plural(Math.min(ready.length, MOST_COMMANDS), 'shipment')}
    </ActionButton>
  );

  return (
    <Card title="Packed here" actions={button}>
      {refusals.length > 0 && (
        <div className="pack-section">
          <Notice tone="danger">
            <strong>Keep these back. </strong>
            <Messages messages={refusals} />
          </Notice>
        </div>
      )}
      <Loaded query={packed}>
        {(all) => (
          <ul className="packed">
            {all.length === 0 && <li className="muted">What you pack waits here until the carrier takes it.</li>}
            {all.toReversed().map((one) => (
              <li key={one.key}>
                <Link href={`/orders/${one.order.id}`}>{subjectName(one)}</Link>
                <span className="muted grow clipped">{one.shipment.carrier && humanize(one.shipment.carrier)}</span>
                <StateBadge order={{ workflow: one.order.workflow, state: one.shipment.state }} />
                {one.shipment.cancelled && (
                  <ActionButton small action={() => Promise.resolve(forgetPacked([one.key]))}>
                    Unpacked
                  </ActionButton>
                )}
                {reasonsOf(one).length > 0 && (
                  <div className="mistake kept-back">
                    <strong>Keep it back. </strong>
                    <Messages messages={reasonsOf(one)} />
                    {one.shipment.label_replaced && (
                      <p>
                        <Link href={`/pack?code=${one.key}`}>Take it to the bench</Link>
                      </p>
                    )}
                  </div>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {leaving && (
        <FormDialog
          title={`Hand over ${plural(stillLeaving.length, 'shipment')}?`}
          summary="They are marked as shipped, and their customers are told. Each is judged by its own gates."
          verb="They have left"
          onClose={() => setLeaving(undefined)}
          submit={async () => {
            const refused = await ship(session, stillLeaving);
            const dropped = heldBack.filter(({ key }) => leaving.some((one) => one.key === key));
            setRefusals([...dropped.map(withReasons), ...refused]);
            if (refused.length < stillLeaving.length)
              toast('success', `${plural(stillLeaving.length - refused.length, 'shipment')} shipped`);
            setLeaving(undefined);
          }}
        >
          {heldBack.length > 0 && (
            <Notice tone="warning">
              <strong>Keep these back: </strong>
              <Messages messages={heldBack.map(withReasons)} />
            </Notice>
          )}
        </FormDialog>
      )}
    </Card>
  );
}

/** Those that have left are forgotten. One that was cancelled stays until somebody has taken it off the pile. */
async function stillHere(client: Client, keys: string[]): Promise<Packed[]> {
  const orders = await fetchOrders(
    client,
    keys.map((key) => key.split('/')[0] as string),
  );
  const here = keys
    .flatMap((key) => packedIn(orders, key) ?? [])
    .filter(({ shipment }) => !shipment.shipped_at && (shipment.cancelled || !shipment.finished));
  forgetPacked(keys.filter((key) => !here.some((one) => one.key === key)));
  return here;
}
