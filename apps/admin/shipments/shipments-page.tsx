import type { ListedShipment, PageOptions, ShipmentFilter } from '#client';
import { Printer, SearchX } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { Link } from 'wouter';
import { countryName, formatCount, humanize } from '../format/words.ts';
import { Flags } from '../orders/flags.tsx';
import { type Printable, PrintDialog } from '../orders/print-dialog.tsx';
import { flagOf, SharedFilters } from '../orders/shared-filters.tsx';
import { StateBadge } from '../orders/state-badge.tsx';
import { useOverview } from '../overview/queries.ts';
import { useShops, useWarehouses } from '../session/business.ts';
import { useRole, useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { Segments, TextFilter } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { SelectionBar, selectionColumn, useSelection } from '../ui/selection.tsx';
import type { Column } from '../ui/table.tsx';
import { Badge, RelativeTime, Time } from '../ui/values.tsx';
import { BulkMove } from './bulk-move.tsx';
import { BulkSteps } from './bulk-steps.tsx';
import { shipmentName, whyNotToPick } from './target.ts';

type Row = ListedShipment & { id: string };

export function ShipmentsPage(): ReactNode {
  const { client } = useSession();
  const isOperator = useRole('operator');
  const [address, setFilters] = useFilters(
    'state',
    'warehouse',
    'shop',
    'carrier',
    'shipping_method',
    'tag',
    'held',
    'late',
  );
  const { state, held, late } = address;
  const filter: ShipmentFilter = {
    ...address,
    held: flagOf(held),
    late: flagOf(late),
    finished: state ? undefined : false,
  };
  const [selected, select] = useSelection<Row>();
  const [printing, setPrinting] = useState(false);
  const listing = client.shipments.list(filter);
  async function page(options: PageOptions) {
    const { data, next_cursor } = await listing.page(options);
    return { data: data.map((one): Row => ({ ...one, id: `${one.order_id}/${one.number}` })), next_cursor };
  }
  // The list is frozen while rows are selected. It is also polled, since no event announces that a shipment has become
  // late.
  const shipments = usePage(['shipments', filter], { page }, { held: selected.length > 0, refetchInterval: 60_000 });
  const suggestions = useId();
  const columns = useColumns();
  const clear = (): void => select([]);

  return (
    <Page
      title="Shipments"
      summary="Those with priority come first, then the earliest to ship by, then the oldest."
      actions={
        <Button icon={Printer} onClick={() => setPrinting(true)}>
          Print
        </Button>
      }
    >
      <div className="card">
        <div className="toolbar">
          <States filter={filter} onChange={(state) => setFilters({ state })} />
        </div>
        <search className="toolbar">
          <SharedFilters />
          <TextFilter
            label="Carrier"
            list={suggestions}
            value={address.carrier}
            onChange={(carrier) => setFilters({ carrier }, { replace: true })}
          />
          <datalist id={suggestions}>
            {[...new Set(shipments.data?.data.flatMap(({ carrier }) => carrier ?? []))].map((carrier) => (
              <option key={carrier} value={carrier} label={humanize(carrier)} />
            ))}
          </datalist>
        </search>
        <PagedTable
          label="Shipments"
          columns={[
            selectionColumn<Row>('shipment', shipmentName, shipments.data?.data ?? [], [selected, select]),
            ...columns,
          ]}
          query={shipments}
          empty={
            <Empty
              icon={SearchX}
              title="No shipment is here"
              action={<Link href="/shipments">All open shipments</Link>}
            />
          }
        />
      </div>
      <SelectionBar noun="shipment" count={selected.length} onPrint={() => setPrinting(true)} onClear={clear}>
        <BulkSteps noun="shipment" targets={selected} onSent={clear} />
        {isOperator && <BulkMove shipments={selected} onSent={clear} />}
      </SelectionBar>
      {printing && (
        <PrintDialog
          noun="shipment"
          wanted={selected.length > 0 ? selected : listing}
          describe={printable}
          onClose={() => setPrinting(false)}
        />
      )}
    </Page>
  );
}

function printable(shipment: ListedShipment): Printable {
  const { order_id, number } = shipment;
  return {
    order_id,
    number,
    name: shipmentName(shipment),
    whyNot: whyNotToPick(shipment),
    isPacked: shipment.assembled,
  };
}

/** The overview counts by warehouse alone, so any other filter hides the counts. */
function States({ filter, onChange }: { filter: ShipmentFilter; onChange: (state?: string) => void }): ReactNode {
  const { state = '', warehouse, finished, ...others } = filter;
  const states = useSession().workflows.flatMap((workflow) => workflow.states);
  const counts = useOverview().data?.shipments;
  const isCounted = counts && Object.values<unknown>(others).every((value) => value === undefined);
  function nameOf(name: string): string {
    if (!name || !isCounted) return humanize(name || 'all_open');
    const its = counts.filter((one) => one.state === name && (warehouse ?? one.warehouse) === one.warehouse);
    return `${humanize(name)} ${formatCount(its.reduce((sum, { count }) => sum + count, 0))}`;
  }
  return (
    <Segments
      label="State"
      choices={[...new Set(['', ...states, state])]}
      nameOf={nameOf}
      value={state}
      onChange={onChange}
    />
  );
}

function useColumns(): (Column<Row> | false)[] {
  return [
    {
      name: 'Shipment',
      cell: (shipment) => (
        <Link href={`/orders/${shipment.order_id}`} className="reference whole-row">
          {shipmentName(shipment)}
        </Link>
      ),
    },
    useShops().length > 1 && { name: 'Shop', cell: ({ shop }) => shop },
    useWarehouses().length > 1 && { name: 'Warehouse', cell: ({ warehouse }) => warehouse },
    {
      name: 'State',
      cell: (shipment) => (
        <span className="state-cell">
          <StateBadge order={shipment} />
          {shipment.external && <Badge tone="neutral">Supplier</Badge>}
          {shipment.label_replaced && <Badge tone="danger">Label replaced</Badge>}
          <Flags {...shipment} />
        </span>
      ),
    },
    {
      name: 'Recipient',
      kind: 'wide',
      cell: ({ recipient, country }) => (
        <>
          <span className="clipped">{recipient}</span>
          <span className="clipped muted">{country && countryName(country)}</span>
        </>
      ),
    },
    {
      name: 'Method and carrier',
      kind: 'wide',
      cell: ({ shipping_method, carrier, tracking_number }) => (
        <>
          <span className="clipped">{shipping_method}</span>
          <span className="clipped muted">
            {carrier && humanize(carrier)} {tracking_number}
          </span>
        </>
      ),
    },
    { name: 'Units', kind: 'number', cell: ({ units }) => formatCount(units) },
    { name: 'Ship by', kind: 'number', cell: ({ ship_by }) => ship_by && <Time at={ship_by} /> },
    { name: 'Since', kind: 'number', cell: ({ entered_at }) => <RelativeTime at={entered_at} /> },
  ];
}
