import type { WebhookDelivery } from '#client';
import { useQuery } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { formatDuration, formatRelative } from '../format/time.ts';
import { humanize, plural } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/address-bar.ts';
import { Segments, SelectFilter } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Facts } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { type Column, disclosure } from '../ui/table.tsx';
import { toast } from '../ui/toasts.tsx';
import { Badge, Time, type Tone } from '../ui/values.tsx';

const TONES = { failing: 'warning', dead: 'danger', pending: 'neutral', succeeded: 'success' } satisfies Record<
  string,
  Tone
>;
const STATUSES = Object.keys(TONES) as (keyof typeof TONES)[];

/** What happens to a pending delivery next. */
function nextStepOf({ waits_for, behind, due_at }: WebhookDelivery): string | undefined {
  switch (waits_for) {
    case 'answer':
      return 'It is being sent now, and waits for the answer';
    case 'endpoint':
      return 'It waits for its endpoint, which is turned off';
    case 'earlier_delivery':
      return `It waits for ${behind ? `this order’s earlier delivery, ${behind.event_type}` : 'another delivery of this order'}`;
    case 'retry':
      return `It is tried again ${formatRelative(due_at ?? '', Date.now())}`;
    case 'worker':
      return 'It is queued to be sent now';
    default:
      return undefined;
  }
}

export function Deliveries(): ReactNode {
  const { client } = useSession();
  const [filters, setFilters] = useFilters('status', 'endpoint_id');
  const chosen = STATUSES.find((each) => each === filters.status);
  const filter = {
    endpoint_id: filters.endpoint_id,
    ...(chosen === 'failing' ? { failing: true } : { status: chosen }),
  };
  const deliveries = usePage(['deliveries', filter], client.webhooks.deliveries(filter), { refetchInterval: 5_000 });
  const endpoints =
    useQuery({ queryKey: ['list', 'all endpoints'], queryFn: ({ signal }) => client.webhooks.list().all({ signal }) })
      .data ?? [];
  const nameOf = (id: string): string => {
    const endpoint = endpoints.find((each) => each.id === id);
    return endpoint?.description || (endpoint?.url.replace(/^\w+:\/\//, '') ?? id);
  };
  const [opened, setOpened] = useState<string>();

  async function resend(id: string): Promise<void> {
    const delivery = await client.webhooks.resend(id);
    const { waits_for, endpoint_id } = delivery;
    const notYet = `Not sent yet. ${nextStepOf(delivery)}.`;
    if (waits_for === 'endpoint') toast('danger', notYet, <Link href="/webhooks">Enable it under Webhooks</Link>);
    else if (waits_for !== 'earlier_delivery') toast('success', nextStepOf(delivery) ?? 'It has been sent');
    else
      toast(
        'danger',
        notYet,
        <Link href={`/hooks/outgoing?status=failing&endpoint_id=${endpoint_id}`}>Show what is failing</Link>,
      );
  }

  const columns: Column<WebhookDelivery>[] = [
    disclosure('the attempts', opened, setOpened),
    {
      name: 'Status',
      cell({ status, failing }) {
        const shown = failing ? 'failing' : status;
        return <Badge tone={TONES[shown]}>{humanize(shown)}</Badge>;
      },
    },
    { name: 'Order', cell: ({ order_id }) => <OrderLink id={order_id} /> },
    { name: 'Event', cell: ({ event_type }) => <code>{event_type}</code> },
    { name: 'Queued', cell: ({ created_at }) => <Time at={created_at} /> },
    {
      name: 'Endpoint',
      kind: 'wide',
      cell: ({ endpoint_id }) => <span className="clipped muted">{nameOf(endpoint_id)}</span>,
    },
    {
      name: 'Progress',
      kind: 'wide',
      cell: (delivery) => (
        <>
          {delivery.attempts
            .slice(-1)
            .map((last) => `${plural(delivery.attempts.length, 'attempt')}: ${outcomeOf(last)}`)}
          <div className="muted">{nextStepOf(delivery)}</div>
        </>
      ),
    },
    {
      name: 'Actions',
      head: null,
      kind: 'actions',
      cell: ({ id }) => (
        <ActionButton small action={() => resend(id)}>
          Send again
        </ActionButton>
      ),
    },
  ];

  return (
    <>
      <div className="toolbar">
        <Segments
          label="Status"
          choices={['all', ...STATUSES]}
          value={chosen ?? 'all'}
          onChange={(status) => setFilters({ status })}
        />
        <SelectFilter
          label="Endpoint"
          any="Any endpoint"
          choices={endpoints.map(({ id }) => id)}
          nameOf={nameOf}
          value={filters.endpoint_id}
          onChange={(endpoint_id) => setFilters({ endpoint_id })}
        />
      </div>
      <PagedTable
        label="Outgoing deliveries"
        columns={columns}
        detail={(delivery) => opened === delivery.id && <Attempts delivery={delivery} />}
        query={deliveries}
        empty={
          <Empty icon={Send} title={`No ${chosen ?? 'outgoing'} deliveries`}>
            What is sent to your webhook endpoints is listed here.
          </Empty>
        }
      />
    </>
  );
}

function Attempts({ delivery: { attempts } }: { delivery: WebhookDelivery }): ReactNode {
  return (
    <Facts
      facts={[
        ['Attempts', attempts.length === 0 && 'None yet'],
        ...attempts.map((attempt, index): [string, ReactNode] => [
          `Attempt ${index + 1}`,
          <>
            <Time at={attempt.at} seconds /> · {outcomeOf(attempt)}
          </>,
        ]),
      ]}
    />
  );
}

function outcomeOf({ status, error }: WebhookDelivery['attempts'][number]): string {
  return (error ?? `Answered ${status}`)
    .replace(/(\d+) ms/, (_, ms) => formatDuration(Number(ms) / 1000))
    .replace(/WAYBILL_WEBHOOKS_ALLOW_PRIVATE=true allows that/, 'Whoever runs Waybill can allow that')
    .replace(/Run `waybill verify`/, 'Ask whoever runs Waybill to verify the log')
    .replace(/under another WAYBILL_SECRET.*/, 'under another key of this server. Give the endpoint a new secret.');
}
