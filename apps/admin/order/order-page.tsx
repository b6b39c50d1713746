import { type Order, ProblemError } from '#client';
import { Copy, Eraser, PackageX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { orderName } from '../format/words.ts';
import { Recorded } from '../log/event-time.tsx';
import { StateBadge } from '../orders/state-badge.tsx';
import { useRole, useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Money, Time } from '../ui/values.tsx';
import { Handling } from './desk/handling.tsx';
import { HoldButton, Holds } from './desk/holds.tsx';
import { Details, Instructions, Recipient } from './facts.tsx';
import { Journey } from './journey.tsx';
import { Lines } from './lines.tsx';
import { Payments } from './money/payments.tsx';
import { Notices } from './notices.tsx';
import { OwnCommands } from './own-commands.tsx';
import { useEvents, useOrder, usePastOrder } from './queries.ts';
import { Returns } from './returns/returns.tsx';
import { Documents } from './shipments/documents.tsx';
import { NewLabel } from './shipments/new-label.tsx';
import { OnlyShipment, Shipments } from './shipments/shipments.tsx';
import { Timeline } from './timeline.tsx';
import { useTroubles } from './troubles.ts';
import { Damage, Verified } from './verification.tsx';

export function OrderPage({ id }: { id: string }): ReactNode {
  const order = useOrder(id);
  if (order.data) return <OrderView key={id} order={order.data} />;
  const isUnknown = order.error instanceof ProblemError && [400, 404].includes(order.error.status);
  return (
    <Page title="Order">
      <div className="card">
        {isUnknown ? (
          <Empty
            icon={PackageX}
            title="There is no such order"
            action={<Link href="/orders">Search the orders</Link>}
          />
        ) : (
          <Loaded query={order}>{() => null}</Loaded>
        )}
      </div>
      <Damage id={id} />
    </Page>
  );
}

function OrderView({ order }: { order: Order }): ReactNode {
  const [filters, setFilters] = useFilters('version');
  const asked = Number(filters.version);
  const version = Number.isInteger(asked) && asked >= 1 && asked < order.version ? asked : undefined;
  const past = usePastOrder(order, version);
  const placing = useEvents(order.id).data?.[0];
  const shown = (version && past.data) || order;
  const editable = useRole('operator') && !version;
  const travel = (to: number): void =>
    setFilters({ version: to < order.version ? String(to) : undefined }, { replace: true });

  const summary = (
    <>
      <Money amount={shown.total} currency={shown.currency} />
      {shown.customer?.name && ` · ${shown.customer.name}`} · placed <Time at={shown.created_at} />
      <Recorded event={placing} />
      {shown.shop && ` · from ${shown.shop}`}
      {shown.shop_number && shown.shop_number !== shown.reference && `, as ${shown.shop_number}`}
    </>
  );
  const actions = (
    <>
      <Verified id={order.id} />
      {editable && <HoldButton order={order} />}
      {useRole('packer') && !version && <OwnCommands order={order} />}
      {order.shipments.length === 1 && <Documents order={order} shipment={1} />}
      {useRole('operator') && (
        <Link href={`/orders/new?copy=${order.id}`} className="button" title="Begin a new order from this one">
          <Copy /> Copy
        </Link>
      )}
      {useRole('admin') && order.finished && !order.erased && <Erase order={order} />}
    </>
  );

  return (
    <Page title={`Order ${orderName(order)}`} beside={<StateBadge order={shown} />} summary={summary} actions={actions}>
      <Handling order={shown} editable={editable} />
      <Holds order={shown} editable={editable} />
      <Damage id={order.id} />
      {order.needs_attention && <Troubles order={order} />}
      {order.erased && <Notice tone="info">This order’s personal data was erased, from its past versions too.</Notice>}
      <Instructions order={shown} />
      <Journey order={order} shown={shown} version={version ?? order.version} onTravel={travel} />
      {version && (
        <Notice
          tone={past.error ? 'danger' : 'info'}
          action={
            <Button small onClick={() => travel(order.version)}>
              Back to now
            </Button>
          }
        >
          {past.error?.message ?? (
            <>
              This is the order as it was at version {shown.version}, on <Time at={shown.updated_at} seconds />.
            </>
          )}
        </Notice>
      )}
      <div className="split">
        <div className="stack">
          <Shipments order={shown} isPast={!!version} />
          <Returns order={shown} editable={editable} />
          <Timeline order={order} version={version} />
        </div>
        <div className="stack">
          <Lines order={shown} editable={editable} />
          <Payments order={shown} editable={editable} />
          <Recipient order={shown} editable={editable} />
          <OnlyShipment order={shown} />
          <Details order={shown} />
        </div>
      </div>
      <Notices />
    </Page>
  );
}

function Troubles({ order }: { order: Order }): ReactNode {
  const troubles = useTroubles(order);
  const relabelled = useRole('packer') ? order.shipments.filter(({ label_replaced }) => label_replaced) : [];
  if (troubles.length === 0) return null;
  return (
    <Notice tone="warning">
      <strong>Needs attention. </strong>
      <Messages messages={troubles} />
      {relabelled.length > 0 && (
        <div className="row remedies">
          {relabelled.map((shipment) => (
            <NewLabel key={shipment.number} order={order} shipment={shipment} />
          ))}
        </div>
      )}
    </Notice>
  );
}

function Erase({ order }: { order: Order }): ReactNode {
  const { client } = useSession();
  return (
    <ConfirmButton
      icon={Eraser}
      label="Erase personal data"
      question={`Erase the personal data of ${orderName(order)}?`}
      verb="Erase for good"
      action={(options) => client.orders.erase(order.id, options)}
    >
      Names, addresses, contact details and free text are removed from the order, its history and its documents. Its
      amounts, states and ledger entries stay. This cannot be undone.
    </ConfirmButton>
  );
}
