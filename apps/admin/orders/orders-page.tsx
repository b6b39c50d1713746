import type { Order } from '#client';
import { Download, PackageOpen, Plus, Printer, SearchX, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useSearch } from 'wouter';
import { countryName, orderName } from '../format/words.ts';
import { ImportButton } from '../imports/import-button.tsx';
import { useRole, useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { ExportDialog } from '../ui/export-dialog.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import type { Column } from '../ui/table.tsx';
import { Money, RelativeTime, Time } from '../ui/values.tsx';
import { BulkActions } from './bulk-actions.tsx';
import { OrderFilters, useOrderFilter } from './order-filters.tsx';
import { PrintDialog } from './print-dialog.tsx';
import { StateBadge } from './state-badge.tsx';

export function OrdersPage(): ReactNode {
  const { client } = useSession();
  const isOperator = useRole('operator');
  const { sort, ...filter } = useOrderFilter();
  const [selected, select] = useSelection();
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
        <OrderFilters methods={orders.data?.data.flatMap(({ shipping_method }) => shipping_method ?? []) ?? []} />
        <PagedTable
          label="Orders"
          columns={[
            selectionColumn(orders.data?.data ?? [], selected, select),
            ...COLUMNS,
            !!filter.balance && BALANCE,
          ]}
          query={orders}
          empty={Object.values(filter).some((value) => value !== undefined) ? <NoMatch /> : <NoOrders />}
        />
      </div>
      <BulkActions orders={selected} onPrint={() => setPrinting(true)} onClear={() => select([])} />
      {printing && (
        <PrintDialog
          orders={selected.length > 0 ? selected.map(({ id }) => id) : { ...filter, sort }}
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

/** A selection belongs to the view that it was made in, so that no order is moved unseen. */
function useSelection(): [Order[], (orders: Order[]) => void] {
  const view = useSearch();
  const [selection, setSelection] = useState({ view, orders: [] as Order[] });
  if (selection.view !== view) setSelection({ view, orders: [] });
  return [selection.orders, (orders) => setSelection({ view, orders })];
}

const COLUMNS: Column<Order>[] = [
  {
    name: 'Order',
    cell: (order) => (
      <Link href={`/orders/${order.id}`} className="reference whole-row">
        {orderName(order)}
      </Link>
    ),
  },
  {
    name: 'State',
    cell: (order) => (
      <span className="state-cell">
        <StateBadge order={order} />
        {order.needs_attention && (
          <TriangleAlert role="img" aria-hidden={false} aria-label="Needs attention" data-tone="warning" />
        )}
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

function destination({ requires_shipping, shipping_address: address }: Order): string {
  if (!requires_shipping) return 'No shipping';
  return [address?.city, address?.country && countryName(address.country)].filter(Boolean).join(', ');
}

function selectionColumn(rows: Order[], selected: Order[], select: (orders: Order[]) => void): Column<Order> {
  const open = rows.filter(({ finished }) => !finished);
  const allSelected = selected.length > 0 && selected.length >= open.length;
  return {
    name: 'Selection',
    kind: 'narrow',
    head: (
      <input
        type="checkbox"
        aria-label="Select all open orders on this page"
        checked={allSelected}
        disabled={open.length === 0}
        onChange={() => select(allSelected ? [] : open)}
      />
    ),
    cell: (order) => {
      const others = selected.filter(({ id }) => id !== order.id);
      const isSelected = others.length < selected.length;
      return (
        <label className="tick">
          <input
            type="checkbox"
            aria-label={`Select ${orderName(order)}`}
            checked={isSelected}
            disabled={order.finished}
            onChange={() =>
              select(
                isSelected
                  ? others
                  : rows.filter(({ id }) => id === order.id || others.some((other) => other.id === id)),
              )
            }
          />
        </label>
      );
    },
  };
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
