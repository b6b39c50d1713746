import type { InboundDelivery, Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatCount, humanize, orderName } from '../format/words.ts';
import { useTroubles } from '../order/troubles.ts';
import { StateBadge } from '../orders/state-badge.tsx';
import { useSession } from '../session/session.ts';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Badge } from '../ui/values.tsx';

const SHOWN = 5;

export function DamageNotice({ count = 0 }: { count?: number }): ReactNode {
  if (count === 0) return null;
  return (
    <Notice tone="danger">
      <Link href="/orders?needs_attention=true">
        {count === 1 ? '1 order is' : `${formatCount(count)} orders are`} damaged
      </Link>
      : what is stored is not what Waybill wrote. Put the goods aside, and ask whoever runs Waybill to run{' '}
      <code>waybill verify</code>.
    </Notice>
  );
}

export function Attention({ count }: { count: number }): ReactNode {
  const { client } = useSession();
  const attention = useQuery({
    queryKey: ['list', 'attention'],
    queryFn: async ({ signal }) => {
      const [orders, failed] = await Promise.all([
        client.orders.list({ needs_attention: true }).page({ limit: SHOWN, signal }),
        client.inbound.list({ status: 'failed' }).page({ signal }),
      ]);
      // A delivery for an unknown order has no order to stand for it.
      return { orders: orders.data, strays: failed.data.filter(({ order_id }) => !order_id).slice(0, SHOWN) };
    },
    refetchInterval: 15_000,
  });

  return (
    <Card
      title="Needs attention"
      actions={count > SHOWN && <Link href="/orders?needs_attention=true">All {formatCount(count)}</Link>}
    >
      <Loaded query={attention}>
        {({ orders, strays }) =>
          orders.length + strays.length === 0 ? (
            <Empty icon={CircleCheck} title="All clear">
              No exception, dead hook, refused deadline, failed delivery or damage.
            </Empty>
          ) : (
            <ul className="attention">
              {orders.map((order) => (
                <TroubledOrder key={order.id} order={order} />
              ))}
              {strays.map((delivery) => (
                <StrayDelivery key={delivery.id} delivery={delivery} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}

function TroubledOrder({ order }: { order: Order }): ReactNode {
  const isDamaged = order.attention?.some(({ reason }) => reason === 'damaged');
  const troubles = [...(isDamaged ? ['Its history is damaged'] : []), ...useTroubles(order)].join(' · ');
  return (
    <li>
      <Link href={`/orders/${order.id}`}>
        <strong>{orderName(order)}</strong>
        <span className="clipped">{order.customer?.name}</span>
        <StateBadge order={order} />
        <span className="why clipped" title={troubles}>
          {troubles}
        </span>
      </Link>
    </li>
  );
}

function StrayDelivery({ delivery }: { delivery: InboundDelivery }): ReactNode {
  return (
    <li>
      <Link href="/hooks/inbound">
        <strong>{humanize(delivery.source)}</strong>
        <span className="clipped">{delivery.topic}</span>
        <Badge tone="danger">Not applied</Badge>
        <span className="why clipped">{delivery.error}</span>
      </Link>
    </li>
  );
}
