import type { Order } from '#client';
import { Download, PackageOpen, Plus, Printer, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { countryName, humanize, orderName } from '../format/words.ts';
import { ImportButton } from '../imports/import-button.tsx';
import { isStillHere } from '../order/goods.ts';
import { useShops } from '../session/business.ts';
import { useRole, useSession } from '../session/session.ts';
import { BulkSteps } from '../shipments/bulk-steps.tsx';
import { shipmentsOf, whyNotToPick } from '../shipments/target.ts';
import { Button } from '../ui/button.tsx';
import { ExportDialog } from '../ui/export-dialog.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { SelectionBar, selectionColumn, useSelection } from '../ui/selection.tsx';
import type { Column } from '../ui/table.tsx';
import { Money, RelativeTime, Time } from '../ui/values.tsx';
import { BulkDesk } from './bulk-desk.tsx';
import { Flags } from './flags.tsx';
import { OrderFilters, useOrderFilter } from './order-filters.tsx';
import { type Printable, PrintDialog } from './print-dialog.tsx';
import { StateBadge } from './state-badge.tsx';

export function OrdersPage(): ReactNode {
  const { client } = useSession();
  const isOperator = useRole('operator');
  const { sort, ...filter } = useOrderFilter();
  const [selected, select] = useSelection<Order>();
  const hasShops = useShops().length > 1;
  const [exporting, setExporting] = useState(false);
  const [printing, setPrinting] = useState(false);
  // Rows hold still while some are selected, so that the next tick lands on the order that it was aimed at.
  const orders = usePage(['orders', filter, sort], client.orders.list({ ...filter, sort }), {
    held: selected.length > 0,
  });

  const actions = (
    <>
      <Button icon={Printer} onClick={() => setPrinting(true)}>
        Print
      </Button>
      {useRole('viewer') && (
        <Button icon={Download} onClick={() => setExporting(true)}>
          Export
        </Button>
      )}
      {isOperator && <ImportButton />}
      {isOperator && (
        <Link href="/orders/new" className="button primary">
          <Plus /> New order
        </Link>
      )}
    </>
  );

  return (
    <Page title="Orders" actions={actions}>
      <div className="card">
        <OrderFilters />
        <PagedTable
          label="Orders"
          columns={[
            selectionColumn('order', orderName, orders.data?.data ?? [], [selected, select]),
            ...columns(hasShops),
            !!filter.balance && BALANCE,
          ]}
          query={orders}
          empty={Object.values(filter).some((value) => value !== undefined) ? <NoMatch /> : <NoOrders />}
        />
        {filter.state && (
          <p className="card-foot muted">
            <span>
              An order that ships in parts is in the state of the part that is furthest behind.{' '}
              <Link href={`/shipments?${new URLSearchParams({ state: filter.state }).toString()}`}>
                All shipments in {humanize(filter.state)}
              </Link>
            </span>
          </p>
        )}
      </div>
      <SelectionBar noun="order" count={selected.length} onPrint={() => setPrinting(true)} onClear={() => select([])}>
        <BulkSteps
          noun="order"
          targets={selected.flatMap(shipmentsOf).filter(({ finished }) => !finished)}
          onSent={() => select([])}
        />
        {isOperator && <BulkDesk orders={selected} onSent={() => select([])} />}
      </SelectionBar>
      {printing && (
        <PrintDialog
          noun="order"
          wanted={selected.length > 0 ? selected : client.orders.list({ ...filter, sort })}
          describe={printable}
          onClose={() => setPrinting(false)}
        />
      )}
      {exporting && (
        <ExportDialog
          noun="order"
          filter={filter}
          fetch={(choice) => client.orders.export({ ...filter, ...choice })}
          onClose={() => setExporting(false)}
        />
      )}
    </Page>
  );
}

function printable(order: Order): Printable {
  const reasons = shipmentsOf(order).map(whyNotToPick);
  const whyNot = reasons.includes(undefined) ? undefined : [...new Set(reasons)].join(', ');
  const isPacked = order.shipments.every(({ assembled, cancelled, external }) => assembled || cancelled || external);
  return { order_id: order.id, name: orderName(order), whyNot, isPacked };
}

const columns = (hasShops: boolean): (Column<Order> | false)[] => [
  {
    name: 'Order',
    cell: (order) => (
      <Link href={`/orders/${order.id}`} className="reference whole-row">
        {orderName(order)}
      </Link>
    ),
  },
  hasShops && { name: 'Shop', cell: ({ shop }) => shop },
  {
    name: 'State',
    cell: (order) => (
      <span className="state-cell">
        {statesOf(order).map((state) => (
          <StateBadge key={state} order={{ ...order, state }} />
        ))}
        <Flags {...order} late={isLate(order)} />
      </span>
    ),
  },
  {
    name: 'Customer',
    kind: 'wide',
    cell: (order) =>
      order.erased ? (
        <span className="muted">Erased</span>
      ) : (
        <span className="clipped">{order.customer?.name ?? order.shipping_address?.name}</span>
      ),
  },
  {
    name: 'Method and note',
    kind: 'wide',
    cell: ({ shipping_method, note }) => (
      <>
        <span className="clipped">{shipping_method}</span>
        {note && (
          <span className="clipped order-note" title={note} dir="auto">
            {note}
          </span>
        )}
      </>
    ),
  },
  { name: 'Ships to', kind: 'wide', cell: (order) => <span className="clipped muted">{destination(order)}</span> },
  { name: 'Total', kind: 'number', cell: ({ total, currency }) => <Money amount={total} currency={currency} /> },
  { name: 'Placed', kind: 'number', cell: ({ created_at }) => <Time at={created_at} /> },
  { name: 'Updated', kind: 'number', cell: ({ updated_at }) => <RelativeTime at={updated_at} /> },
];

const BALANCE: Column<Order> = {
  name: 'Outstanding',
  kind: 'number',
  cell: ({ balance, currency }) => (
    <strong>
      <Money amount={Math.abs(balance)} currency={currency} />
    </strong>
  ),
};

/** The order's state, followed by the states of shipments that are further on. */
const statesOf = ({ state, shipments }: Order): string[] => [
  ...new Set([state, ...shipments.flatMap((one) => (one.cancelled ? [] : one.state))]),
];

const isLate = ({ ship_by, shipments }: Order): boolean =>
  ship_by !== null &&
  Date.parse(ship_by) < Date.now() &&
  shipments.some((one) => one.lines.length > 0 && isStillHere(one) && !one.cancelled);

function destination({ requires_shipping, shipping_address: address }: Order): string {
  if (!requires_shipping) return 'No shipping';
  return [address?.city, address?.country && countryName(address.country)].filter(Boolean).join(', ');
}

function NoMatch(): ReactNode {
  return <Empty icon={SearchX} title="No order matches" action={<Link href="/orders">Clear the filters</Link>} />;
}

function NoOrders(): ReactNode {
  return (
    <Empty icon={PackageOpen} title="No orders yet">
      Drop your shop’s export on this page, or run <code>waybill demo</code> for some to try.
    </Empty>
  );
}
