import type { Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import { isDetour } from '../diagram/shape.ts';
import { humanize } from '../format/words.ts';
import { useSession, useWorkflow } from '../session/session.ts';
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

  const troubles = [
    ...hooks
      .filter(({ status }) => status === 'dead')
      .map(({ hook, error }) => `${humanize(hook)} gave up${error ? `: ${error}` : ''}`),
    ...(failed.data ?? []).map(
      ({ source, topic, error }) => `${humanize(source)}’s ${topic} was not applied${error ? `: ${error}` : ''}`,
    ),
    ...(order.deadline?.refused ? [`Its deadline passed, and “${humanize(order.deadline.event)}” was refused`] : []),
  ];
  const reason = events.findLast(({ data }) => data.to === order.state)?.data.reason;
  const isHeld = workflow && !order.finished && (isDetour(workflow, order.state) || order.state === 'exception');
  return isHeld
    ? [typeof reason === 'string' ? reason : `It is in ${humanize(order.state).toLowerCase()}`, ...troubles]
    : troubles;
}
