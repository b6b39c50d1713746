import type { InboundDelivery } from '#client';
import { useQuery } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { humanize } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useRole, useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/address-bar.ts';
import { Segments } from '../ui/filters.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { type Column, disclosure } from '../ui/table.tsx';
import { Time } from '../ui/values.tsx';

const STATUSES: InboundDelivery['status'][] = ['failed', 'pending', 'applied', 'dismissed'];

export function InboundDeliveries(): ReactNode {
  const { client } = useSession();
  const [filters, setFilters] = useFilters('status');
  const status = STATUSES.find((each) => each === filters.status) ?? 'failed';
  const deliveries = usePage(['inbound', status], client.inbound.list({ status }), { refetchInterval: 5_000 });
  const [opened, setOpened] = useState<string>();

  const columns: Column<InboundDelivery>[] = [
    disclosure('the body', opened, setOpened),
    { name: 'Received', cell: ({ received_at }) => <Time at={received_at} /> },
    { name: 'From', cell: ({ source, shop }) => <strong>{shop && shop !== source ? shop : humanize(source)}</strong> },
    { name: 'Topic', cell: ({ topic }) => <code>{topic}</code> },
    { name: 'Order', cell: ({ order_id, reference }) => (order_id ? <OrderLink id={order_id} /> : reference) },
    { name: 'Error', kind: 'wide', cell: ({ error }) => error },
    { name: 'Actions', head: null, kind: 'actions', cell: (delivery) => <Actions delivery={delivery} /> },
  ];

  return (
    <>
      <div className="toolbar">
        <Segments label="Status" choices={STATUSES} value={status} onChange={(status) => setFilters({ status })} />
      </div>
      <PagedTable
        label="Inbound deliveries"
        columns={columns}
        detail={({ id }) => opened === id && <Body id={id} />}
        query={deliveries}
        empty={
          <Empty icon={Inbox} title={`No ${status} deliveries`}>
            Webhooks from Shopify, WooCommerce and Stripe are kept here.
          </Empty>
        }
      />
    </>
  );
}

function Actions({ delivery: { id, status } }: { delivery: InboundDelivery }): ReactNode {
  const { client } = useSession();
  if (!useRole('operator') || status !== 'failed') return null;

  async function apply(): Promise<void> {
    const { status, error } = await client.inbound.apply(id);
    if (status === 'failed') throw new Error(`It still cannot be applied. ${error ?? ''}`);
  }

  return (
    <span className="buttons">
      <ActionButton small action={apply} done="Applied">
        Apply again
      </ActionButton>
      <ActionButton small action={() => client.inbound.dismiss(id)} done="Dismissed">
        Dismiss
      </ActionButton>
    </span>
  );
}

/** Shown as it arrived: parsing it to indent it would round an id past 2^53, as Shopify's are. */
function Body({ id }: { id: string }): ReactNode {
  const { client } = useSession();
  const delivery = useQuery({ queryKey: ['inbound', id], queryFn: ({ signal }) => client.inbound.get(id, { signal }) });
  return <Loaded query={delivery}>{({ body }) => <pre className="raw">{body ?? 'The body was erased.'}</pre>}</Loaded>;
}
