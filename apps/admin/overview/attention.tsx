import type { InboundDelivery, Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatCount, humanize, orderName } from '../format/words.ts';
import { useTroubles } from '../order/troubles.ts';
import { StateBadge } from '../orders/state-badge.tsx';
import { useSession } from '../session/session.ts';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Card } from '../ui/page.tsx';
import { Badge } from '../ui/values.tsx';

const SHOWN = 5;

/** `isRestClear` says that nothing is failing in the background, as far as a fresh overview knows. */
export function Attention({ count, isRestClear }: { count: number; isRestClear: boolean }): ReactNode {
  const { client } = useSession();
  const attention = useQuery({
    queryKey: ['list', 'attention'],
    queryFn: async ({ signal }) => {
      const [orders, failed] = await Promise.all([
        client.orders.list({ needs_attention: true }).page({ limit: SHOWN, signal }),
        client.inbound.list({ status: 'failed' }).page({ signal }),
      ]);
      // A failed delivery without an order is listed by itself.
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
            isRestClear && count === 0 && !attention.isError ? (
              <Empty icon={CircleCheck} title="All clear">
                No order needs attention, and nothing is failing in the background.
              </Empty>
            ) : (
              <Empty icon={CircleAlert} title="No order is listed">
                Something else needs attention. See the top of this page.
              </Empty>
            )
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
