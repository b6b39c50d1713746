import type { Overview } from '#client';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatDuration } from '../format/time.ts';
import { forPeople, humanize, plural } from '../format/words.ts';
import { useRole } from '../session/session.ts';
import { Card } from '../ui/page.tsx';

type Failure = NonNullable<Overview['failures']>[number];

interface Line {
  what: string;
  advice: string;
  /** Where it is mended. */
  href?: string;
  isForAdmins?: boolean;
}

/** A projection that is further behind counts as overdue. The server uses the same limit for other work. */
const OVERDUE_SECONDS = 300;
const NO_WORKER = 'Ask whoever runs Waybill whether its worker is running.';

const senderName = (name: string): string => (/^(shopify|woocommerce|stripe)$/.test(name) ? humanize(name) : name);

function lineOf({ kind, count, name, order_id }: Failure): Line {
  const deliveries = `${plural(count, 'delivery', 'deliveries')} from ${senderName(name ?? '')}`;
  const [hook, webhooks] = [humanize(name ?? ''), plural(count, 'outgoing delivery', 'outgoing deliveries')];
  const are = count === 1 ? 'is' : 'are';
  const lines: Record<Failure['kind'], Line> = {
    damaged_orders: {
      what: `${plural(count, 'order')} ${are} damaged`,
      advice:
        'What is stored is not what Waybill wrote. Put the goods aside, and ask whoever runs Waybill to verify the log.',
      href: '/orders?needs_attention=true',
    },
    dead_hooks: {
      what: `“${hook}” gave up ${plural(count, 'time')}`,
      advice: 'Mend the cause, and then retry or skip it.',
      href: '/hooks',
    },
    failing_hooks: {
      what: `“${hook}” is failing in ${plural(count, 'case')}`,
      advice: 'Waybill keeps trying. The last error says why it fails.',
      href: count === 1 ? `/orders/${order_id}` : '/hooks?status=pending',
    },
    failed_inbound: {
      what: `${deliveries} could not be applied`,
      advice: 'Orders, changes or payments may be missing here.',
      href: '/hooks/inbound',
    },
    waiting_inbound: {
      what: `${deliveries} ${are} still waiting to be applied`,
      advice: 'Orders, changes or payments may be missing here.',
      href: '/hooks/inbound?status=pending',
    },
    failing_tracking: {
      what: `Tracking failed for ${plural(count, 'order')}`,
      advice: 'Waybill asks the carrier again later. Until then, a parcel that has arrived still shows as on its way.',
      href: `/orders/${order_id}`,
    },
    disabled_endpoints: {
      what: `${plural(count, 'webhook endpoint')} ${are} turned off`,
      advice: 'The receiver said that it is gone. Mend and enable the endpoint, or delete it.',
      href: '/webhooks?status=failing',
      isForAdmins: true,
    },
    dead_webhooks: {
      what: `${webhooks} gave up`,
      advice: 'The receiver has missed these events. Mend it, and send them again.',
      href: '/hooks/outgoing?status=dead',
      isForAdmins: true,
    },
    failing_webhooks: {
      what: `${webhooks} ${are} failing`,
      advice: 'The later events of the same orders wait behind them.',
      href: '/hooks/outgoing?status=failing',
      isForAdmins: true,
    },
    overdue_hooks: {
      what: `${plural(count, 'hook')} ${are} overdue`,
      advice: NO_WORKER,
      href: '/hooks?status=pending',
    },
    overdue_deadlines: {
      what: `${plural(count, 'order')} ${are} past a deadline or a hold’s end`,
      advice: `Nothing has acted on it. ${NO_WORKER}`,
      href: `/orders/${order_id}`,
    },
    overdue_webhooks: {
      what: `Deliveries to ${plural(count, 'webhook endpoint')} are overdue`,
      advice: NO_WORKER,
      href: '/hooks/outgoing?status=pending',
      isForAdmins: true,
    },
  };
  return lines[kind];
}

/** All that is going wrong in the background. */
export function failuresIn({ failing_shops = [], failures = [], projections = [] }: Overview): Line[] {
  return [
    ...failing_shops.map(({ source, shop = source, reason }) => ({
      what: `${senderName(shop)} cannot be asked for its orders`,
      advice: `Some may be missing here. ${forPeople(reason)}`,
      href: `/settings/shops/${shop}`,
      isForAdmins: true,
    })),
    ...failures.map(lineOf),
    ...projections.flatMap(({ name, failure, lag_seconds }): Line | [] => {
      if (failure) {
        return {
          what: `The projection ${name} has stopped`,
          advice: `It goes on once a developer has mended it. Its error: ${failure.message}`,
          href: failure.event ? `/orders/${failure.event.order_id}` : undefined,
        };
      }
      const what = `The projection ${name} is ${formatDuration(lag_seconds)} behind`;
      return lag_seconds > OVERDUE_SECONDS ? { what, advice: `It may be rebuilding. If not: ${NO_WORKER}` } : [];
    }),
  ];
}

export function Failures({ overview }: { overview: Overview }): ReactNode {
  const isAdmin = useRole('admin');
  const lines = failuresIn(overview);
  if (lines.length === 0) return null;
  return (
    <Card title="Failing in the background">
      <ul className="failures">
        {lines.map(({ what, advice, href, isForAdmins }, index) => {
          const isOutOfReach = isForAdmins && !isAdmin;
          return (
            <li key={index} data-tone="danger">
              <CircleAlert />
              <strong>{href && !isOutOfReach ? <Link href={href}>{what}</Link> : what}</strong>{' '}
              <span className="muted">
                {advice} {isOutOfReach && 'Ask an admin to look at it.'}
              </span>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
