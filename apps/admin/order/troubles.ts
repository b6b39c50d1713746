import type { Hook, Order, OrderShipment, Workflow } from '#client';
import { builtInData } from '../log/event-words.ts';
import { useQuery } from '@tanstack/react-query';
import { isDetour, means } from '../diagram/shape.ts';
import { humanize } from '../format/words.ts';
import { HOOKS } from '../hooks/names.ts';
import { useSession, useWorkflow } from '../session/session.ts';
import { useMoney } from '../ui/values.tsx';
import { forShipment } from './event-story.ts';
import { useEvents, useHooks } from './queries.ts';

/** Why an order needs attention, a sentence for each cause. */
export function useTroubles(order: Order): string[] {
  const { client } = useSession();
  const workflow = useWorkflow(order.workflow);
  const events = useEvents(order.id).data ?? [];
  const hooks = useHooks(order.id).data ?? [];
  const failed = useQuery({
    queryKey: ['order', order.id, 'failed deliveries'],
    queryFn: ({ signal }) => client.inbound.list({ order_id: order.id, status: 'failed' }).all({ signal }),
  });

  const money = useMoney(order.currency);

  function troublesOf(shipment: OrderShipment): string[] {
    const { number, state, finished, deadline, shipped_at, collect = 0, should_collect } = shipment;
    const isHeld = workflow && !finished && (isDetour(workflow, state) || means(workflow, state, 'exception'));
    // Until an order has several shipments, the events of its first are the order's.
    const arrivals = events.filter((event) => builtInData(event).to === state);
    const arrival = arrivals.findLast(({ data }) => data.shipment === number) ?? arrivals.at(-1);
    const { reason } = arrival?.data ?? {};
    return [
      isHeld && (typeof reason === 'string' ? reason : `It is in ${humanize(state).toLowerCase()}`),
      lacksLabel(shipment, hooks, workflow) &&
        'Its label was skipped, so it cannot ship. Retry the label in the timeline, or give a tracking number of your own',
      should_collect !== undefined &&
        `Its label collects ${money(collect)} on delivery, but ${money(should_collect)} is due. ${shipped_at ? 'Tell the carrier' : 'Send it again for a new label'}`,
      deadline?.refused && `Its deadline passed, and “${humanize(deadline.event)}” was refused`,
    ].flatMap((trouble) => (!trouble ? [] : order.shipments.length > 1 ? `Shipment ${number}: ${trouble}` : trouble));
  }

  return [
    ...order.shipments.flatMap(troublesOf),
    ...hooks
      .filter(({ status }) => status === 'dead')
      .map((one) => `${humanize(one.hook)}${forShipment(order, one)} gave up${one.error ? `: ${one.error}` : ''}`),
    ...(failed.data ?? []).map(
      ({ source, topic, error }) => `${humanize(source)}’s ${topic} was not applied${error ? `: ${error}` : ''}`,
    ),
  ];
}

/** While it is only assembled, the next step still asks for a tracking number. */
function lacksLabel(shipment: OrderShipment, hooks: Hook[], workflow: Workflow | undefined): boolean {
  const { number, state, tracking_number, shipped_at, finished } = shipment;
  const label = hooks.findLast((one) => one.hook === HOOKS.label && one.shipment === number);
  const isWaiting = !tracking_number && !shipped_at && !finished && !means(workflow, state, 'assembled');
  return isWaiting && label?.status === 'skipped';
}
