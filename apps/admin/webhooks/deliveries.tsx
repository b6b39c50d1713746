import type { WebhookDelivery } from '#client';
import { useQuery } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { humanize } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/address-bar.ts';
import { Segments, SelectFilter } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Facts } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { type Column, disclosure } from '../ui/table.tsx';
import { Badge, RelativeTime, Time, type Tone } from '../ui/values.tsx';

const TONES: Record<WebhookDelivery['status'], Tone> = { dead: 'danger', pending: 'neutral', succeeded: 'success' };
const STATUSES = Object.keys(TONES) as WebhookDelivery['status'][];

export function Deliveries(): ReactNode {
  const { client } = useSession();
  const [filters, setFilters] = useFilters('status', 'endpoint_id');
  const filter = { ...filters, status: STATUSES.find((each) => each === filters.status) };
  const deliveries = usePage(['deliveries', filter], client.webhooks.deliveries(filter), { refetchInterval: 5_000 });
  const endpoints =
    useQuery({ queryKey: ['list', 'all endpoints'], queryFn: ({ signal }) => client.webhooks.list().all({ signal }) })
      .data ?? [];
  const nameOf = (id: string): string => {
    const endpoint = endpoints.find((each) => each.id === id);
    return endpoint?.description || (endpoint?.url.replace(/^\w+:\/\//, '') ?? id);
  };
  const [opened, setOpened] = useState<string>();

  const columns: Column<WebhookDelivery>[] = [
    disclosure('the attempts', opened, setOpened),
    { name: 'Queued', cell: ({ created_at }) => <Time at={created_at} /> },
    { name: 'Event', cell: ({ event_type }) => <code>{event_type}</code> },
    { name: 'Order', cell: ({ order_id }) => <OrderLink id={order_id} /> },
    {
      name: 'Endpoint',
      kind: 'wide',
      cell: ({ endpoint_id }) => <span className="clipped muted">{nameOf(endpoint_id)}</span>,
    },
    { name: 'Status', cell: ({ status }) => <Badge tone={TONES[status]}>{humanize(status)}</Badge> },
    {
      name: 'Last attempt',
      kind: 'wide',
      cell: ({ attempts }) => <span className="clipped">{attempts.slice(-1).map(outcomeOf)}</span>,
    },
    {
      name: 'Actions',
      head: null,
      kind: 'actions',
      cell: ({ id }) => (
        <ActionButton small action={() => client.webhooks.resend(id)} done="It will be sent again">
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
          value={filter.status ?? 'all'}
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
          <Empty icon={Send} title="No deliveries">
            What is sent to your webhook endpoints is listed here.
          </Empty>
        }
      />
    </>
  );
}

function Attempts({ delivery: { attempts, status, due_at } }: { delivery: WebhookDelivery }): ReactNode {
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
        ['Next', status === 'pending' && due_at && <RelativeTime at={due_at} />],
      ]}
    />
  );
}

function outcomeOf({ status, error }: WebhookDelivery['attempts'][number]): string {
  return error ?? `Answered ${status}`;
}
