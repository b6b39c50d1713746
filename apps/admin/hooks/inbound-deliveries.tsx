import type { InboundDelivery } from '#client';
import { useQuery } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { humanize } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useRole, useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/address-bar.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Segments } from '../ui/filters.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { type Column, disclosure } from '../ui/table.tsx';
import { toast } from '../ui/toasts.tsx';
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
    { name: 'Outcome', kind: 'wide', cell: (delivery) => <Outcome delivery={delivery} /> },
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
        detail={(delivery) => opened === delivery.id && <Body delivery={delivery} />}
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

function Outcome({ delivery }: { delivery: InboundDelivery }): ReactNode {
  const { status, error, dismissed_by, dismissed_at, restored_by, restored_at } = delivery;
  return (
    <>
      {error}
      {dismissed_at ? (
        <div className="muted">
          Dismissed by {dismissed_by}, <Time at={dismissed_at} />
        </div>
      ) : (
        status === 'dismissed' && <div className="muted">Dismissed by Waybill, or before names were kept</div>
      )}
      {restored_at && (
        <div className="muted">
          Restored by {restored_by}, <Time at={restored_at} />
        </div>
      )}
    </>
  );
}

function Actions({ delivery }: { delivery: InboundDelivery }): ReactNode {
  const { id, status, source, topic, reference, order_id, has_body } = delivery;
  const { inbound } = useSession().client;
  const [isOperator, isAdmin] = [useRole('operator'), useRole('admin')];
  const name = `${humanize(source)}’s ${topic}${reference ? ` for ${reference}` : ''}`;

  async function apply(): Promise<void> {
    const { status: now, error } = await inbound.apply(id);
    if (now === 'applied') return toast('success', 'Applied');
    if (status === 'dismissed' && now === 'failed') return toast('success', 'It is back under Failed.');
    throw new Error(`It still cannot be applied. ${error ?? ''}`);
  }

  if (!isOperator || (status !== 'failed' && status !== 'dismissed')) return null;
  return (
    <span className="buttons">
      {has_body && (
        <ActionButton small action={apply}>
          {status === 'failed' ? 'Apply again' : 'Restore'}
        </ActionButton>
      )}
      {status === 'failed' && (
        <ConfirmButton
          small
          label="Dismiss"
          question={`Dismiss ${name}?`}
          verb="Dismiss it"
          action={(options) => inbound.dismiss(id, options)}
        >
          Waybill stops trying to apply it. It stays under Dismissed with your name
          {has_body && ', and can be restored there'}.
          {!order_id && ' If its order still comes, that order will need attention.'}
        </ConfirmButton>
      )}
      {status === 'dismissed' && has_body && !order_id && isAdmin && (
        <ConfirmButton
          small
          label="Erase"
          question={`Erase the body of ${name}?`}
          verb="Erase it"
          action={() => inbound.erase(id)}
        >
          This deletes the personal data that it holds, and cannot be undone. The delivery can then never be applied.
        </ConfirmButton>
      )}
    </span>
  );
}

/** Shown as it arrived: parsing it to indent it would round an id past 2^53, as Shopify's are. */
function Body({ delivery: { id, has_body } }: { delivery: InboundDelivery }): ReactNode {
  const { client } = useSession();
  const delivery = useQuery({
    queryKey: ['inbound', id, has_body],
    queryFn: ({ signal }) => client.inbound.get(id, { signal }),
  });
  return <Loaded query={delivery}>{({ body }) => <pre className="raw">{body ?? 'The body was erased.'}</pre>}</Loaded>;
}
