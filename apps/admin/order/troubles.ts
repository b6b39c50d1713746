import type { Order, OrderShipment } from '#client';
import { useQuery } from '@tanstack/react-query';
import { isDetour, means } from '../diagram/shape.ts';
import { humanize } from '../format/words.ts';
import { builtInData } from '../log/event-words.ts';
import { useRole, useSession, useWorkflow } from '../session/session.ts';
import { useMoney } from '../ui/values.tsx';
import { forShipment } from './event-story.ts';
import { type Attention, keepBackSentence } from './keep-back.ts';
import { useEvents, useHooks } from './queries.ts';

/** Why an order needs attention and what to do, for each cause. */
export function useTroubles(order: Order): string[] {
  const { client } = useSession();
  const workflow = useWorkflow(order.workflow);
  const events = useEvents(order.id).data ?? [];
  const hooks = useHooks(order.id).data ?? [];
  const failed = useQuery({
    queryKey: ['order', order.id, 'failed deliveries'],
    queryFn: ({ signal }) => client.inbound.list({ order_id: order.id, status: 'failed' }).all({ signal }),
    enabled: useRole('viewer'),
  });
  const money = useMoney(order.currency);
  const about = ({ number }: OrderShipment, trouble: string): string =>
    order.shipments.length > 1 ? `Shipment ${number}: ${trouble}` : trouble;

  function whyHeld(shipment: OrderShipment): string[] {
    const { number, state, finished } = shipment;
    if (finished || !((workflow && isDetour(workflow, state)) || means(workflow, state, 'exception'))) return [];
    // Until an order has several shipments, the events of its first are the order's.
    const arrivals = events.filter((event) => builtInData(event).to === state);
    const { reason } = (arrivals.findLast(({ data }) => data.shipment === number) ?? arrivals.at(-1))?.data ?? {};
    const why = typeof reason === 'string' ? reason : `It is in ${humanize(state).toLowerCase()}`;
    return [about(shipment, advised(why, 'Resume it once that is solved, or cancel it'))];
  }

  function ofOrder({ reason, rule }: Attention): string[] {
    switch (reason) {
      case 'exception':
        return order.shipments.flatMap(whyHeld);
      case 'dead_hook':
        return hooks
          .filter(({ status }) => status === 'dead')
          .map((one) => `${humanize(one.hook)}${forShipment(order, one)} gave up${because(one.error)}`)
          .map((why) => advised(why, 'Retry or skip it in the timeline'));
      case 'failed_delivery':
        return (failed.data ?? [])
          .map(({ source, topic, error }) => `${humanize(source)}’s ${topic} was not applied${because(error)}`)
          .map((why) => advised(why, 'Find it under Hooks, in Inbound deliveries'));
      case 'rule_failed':
        return events
          .filter(({ type, data }) => type === 'rule.failed' && data.rule === rule)
          .map(({ data }) =>
            advised(
              `The rule ${rule} could not act${because(data.reason as string)}`,
              'Do it by hand, and mend the rule. This goes once the goods are packed',
            ),
          );
      case 'more_than_owed':
        return [keepBackSentence(reason, order)];
      case 'damaged':
        // The verification says what is damaged, and how to repair it.
        return [];
      default:
        return [humanize(reason)];
    }
  }

  function ofShipment(reason: Attention['reason'], shipment: OrderShipment): string {
    const { deadline, shipped_at, collect = 0, should_collect = 0 } = shipment;
    switch (reason) {
      case 'deadline_refused':
        return `Its deadline passed, and “${humanize(deadline?.event ?? '')}” was refused. The timeline says why: take the next step by hand`;
      case 'label_skipped':
        return 'Its label was skipped, so it cannot ship. Retry the label in the timeline, or give a tracking number of your own';
      case 'label_replaced':
        return shipped_at
          ? 'It left before its new label was confirmed. If that label is on the box, confirm it. If not, tell the carrier, or send it again'
          : keepBackSentence(reason, order, shipment);
      case 'refunded':
        return shipped_at
          ? 'It left after the order was refunded in full. Ask the carrier to bring it back, or record a new payment'
          : keepBackSentence(reason, order, shipment);
      case 'wrong_sender':
        return `Your own carrier made its label without looking at the warehouse, so the sender may not be ${shipment.warehouse}. Check the label, or send it again with another carrier`;
      case 'wrong_cash_on_delivery':
        return `Its label collects ${money(collect)} on delivery, but ${money(should_collect)} is due. ${shipped_at ? 'Tell the carrier' : 'Send it again for a new label'}`;
      default:
        return humanize(reason);
    }
  }

  return (order.attention ?? []).flatMap((attention) => {
    const { reason, shipment: number } = attention;
    const shipment = number === undefined ? undefined : order.shipments[number - 1];
    return shipment ? about(shipment, ofShipment(reason, shipment)) : ofOrder(attention);
  });
}

const because = (error: string | null | undefined): string => (error ? `: ${error}` : '');
const advised = (why: string, advice: string): string => `${why}${/[.!?]$/.test(why) ? '' : '.'} ${advice}`;
