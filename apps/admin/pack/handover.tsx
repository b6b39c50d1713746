import type { Client, Order, OrderShipment, Transition } from '#client';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Truck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { means } from '../diagram/shape.ts';
import { forPeople, humanize, plural } from '../format/words.ts';
import { FormDialog } from '../forms/form.tsx';
import { subjectName } from '../order/action.ts';
import { StateBadge } from '../orders/state-badge.tsx';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { toast } from '../ui/toasts.tsx';
import { workflowOf } from './job.ts';
import { forgetPacked, storedPacked } from './stored.ts';

interface Packed {
  key: string;
  order: Order;
  shipment: OrderShipment;
}

const IDS_PER_REQUEST = 100;
/** The server's limit for one request. */
const MOST_COMMANDS = 1000;

/** What this bench has packed, which is marked as shipped in one go when the carrier takes it. */
export function Handover(): ReactNode {
  const session = useSession();
  const { client } = session;
  const [leaving, setLeaving] = useState<(Packed & { step: Transition })[]>();
  const [refusals, setRefusals] = useState<string[]>([]);
  const keys = storedPacked();
  const packed = useQuery({
    queryKey: ['list', 'packed', keys],
    queryFn: () => stillHere(client, storedPacked()),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  const ready = (packed.data ?? []).flatMap((one) => {
    const workflow = workflowOf(session, one.order);
    const step = workflow?.transitions.find(
      ({ from, to, back }) => from === one.shipment.state && !back && means(workflow, to, 'shipped'),
    );
    return step ? { ...one, step } : [];
  });
  const heldBack = (packed.data ?? []).filter(({ key }) => !ready.some((one) => one.key === key));
  const button = ready.length > 0 && (
    <Button variant="primary" icon={Truck} onClick={() => setLeaving(ready.slice(0, MOST_COMMANDS))}>
      Hand over {plural(Math.min(ready.length, MOST_COMMANDS), 'shipment')}
    </Button>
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
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {leaving && (
        <FormDialog
          title={`Hand over ${plural(leaving.length, 'shipment')}?`}
          summary="They are marked as shipped, and their customers are told. Each is judged by its own gates."
          verb="They have left"
          onClose={() => setLeaving(undefined)}
          submit={async (_, options) => {
            // Two of them may be of one order, so it is `to` and not a version that guards the step.
            const commands = leaving.map((one) => ({
              order_id: one.order.id,
              shipment: one.shipment.number,
              event: one.step.event,
              to: one.step.to,
            }));
            const results = await client.orders.transitionMany(commands, options);
            const refused = leaving.flatMap((one, index) => {
              const { problem } = results[index] ?? {};
              const why = problem?.full_messages?.map(forPeople).join('; ') ?? problem?.detail ?? problem?.title;
              return problem ? `${subjectName(one)}: ${why}` : [];
            });
            setRefusals(refused);
            if (refused.length < leaving.length)
              toast('success', `${plural(leaving.length - refused.length, 'shipment')} shipped`);
            setLeaving(undefined);
          }}
        >
          {heldBack.length > 0 && (
            <Notice tone="warning">
              <strong>Keep these back: </strong>
              {heldBack.map(subjectName).join('; ')}
            </Notice>
          )}
        </FormDialog>
      )}
    </Card>
  );
}

/** Those that have left are forgotten. One that was cancelled stays until somebody has taken it off the pile. */
async function stillHere(client: Client, keys: string[]): Promise<Packed[]> {
  const ids = [...new Set(keys.map((key) => key.split('/')[0] as string))];
  const orders = new Map<string, Order>();
  for (let first = 0; first < ids.length; first += IDS_PER_REQUEST) {
    for await (const order of client.orders.list({ ids: ids.slice(first, first + IDS_PER_REQUEST) }))
      orders.set(order.id, order);
  }
  const here = keys.flatMap((key) => {
    const [id = '', number] = key.split('/');
    const order = orders.get(id);
    const shipment = order?.shipments[Number(number) - 1];
    return order && shipment && !shipment.shipped_at && (shipment.cancelled || !shipment.finished)
      ? { key, order, shipment }
      : [];
  });
  forgetPacked(keys.filter((key) => !here.some((one) => one.key === key)));
  return here;
}
