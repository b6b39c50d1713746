import type { Hook, HookStatus } from '#client';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { humanize } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useRole, useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Segments } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import type { Column } from '../ui/table.tsx';
import { Deliveries } from '../webhooks/deliveries.tsx';
import { HookActions, HookProgress, HookStatusBadge } from './hook-status.tsx';
import { InboundDeliveries } from './inbound-deliveries.tsx';

export function HooksPage({ tab }: { tab: string | undefined }): ReactNode {
  const tabs = [
    { href: '/hooks', name: 'Hooks', content: <Hooks /> },
    { href: '/hooks/inbound', name: 'Inbound deliveries', content: <InboundDeliveries /> },
    ...(useRole('admin') ? [{ href: '/hooks/outgoing', name: 'Outgoing deliveries', content: <Deliveries /> }] : []),
  ];
  const open = tabs.find(({ href }) => href === `/hooks/${tab}`) ?? tabs[0];
  return (
    <Page title="Hooks and deliveries">
      <nav className="tabs" aria-label="Kinds">
        {tabs.map((each) => (
          <Link key={each.href} href={each.href} aria-current={each === open ? 'page' : undefined}>
            {each.name}
          </Link>
        ))}
      </nav>
      <div className="card">{open?.content}</div>
    </Page>
  );
}

const STATUSES: HookStatus[] = ['dead', 'pending', 'running', 'succeeded', 'skipped'];

const COLUMNS: Column<Hook>[] = [
  { name: 'Hook', cell: ({ hook }) => <strong>{humanize(hook)}</strong> },
  {
    name: 'Order',
    cell: ({ order_id, shipment }) => (
      <>
        <OrderLink id={order_id} />
        {!!shipment && shipment > 1 && <span className="muted"> · shipment {shipment}</span>}
      </>
    ),
  },
  { name: 'Status', cell: (hook) => <HookStatusBadge hook={hook} /> },
  {
    name: 'Progress',
    cell: (hook) => (
      <span className="muted">
        <HookProgress hook={hook} />
      </span>
    ),
  },
  { name: 'Last error', kind: 'wide', cell: ({ error }) => error },
  { name: 'Actions', head: null, kind: 'actions', cell: (hook) => <HookActions hook={hook} /> },
];

function Hooks(): ReactNode {
  const { client } = useSession();
  const [filters, setFilters] = useFilters('status');
  const status = STATUSES.find((each) => each === filters.status) ?? 'dead';
  const hooks = usePage(['hooks', status], client.hooks.list({ status }), { refetchInterval: 5_000 });
  const empty = (
    <Empty icon={CircleCheck} title={`No ${status} hooks`}>
      {status === 'dead' &&
        'A hook that gives up waits here, to be retried or skipped. One that is still trying is under Pending.'}
    </Empty>
  );
  return (
    <>
      <div className="toolbar">
        <Segments label="Status" choices={STATUSES} value={status} onChange={(status) => setFilters({ status })} />
      </div>
      <PagedTable label="Hooks" columns={COLUMNS} query={hooks} empty={empty} />
    </>
  );
}
