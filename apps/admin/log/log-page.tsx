import type { Order, OrderEvent } from '#client';
import { useQuery } from '@tanstack/react-query';
import { Download, Pause, Play, ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { periodOf } from '../format/time.ts';
import { orderName } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { ExportDialog } from '../ui/export-dialog.tsx';
import { SelectFilter, TextFilter } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { PeriodFilter } from '../ui/period-filter.tsx';
import { type Column, disclosure } from '../ui/table.tsx';
import { RawJson, Time } from '../ui/values.tsx';
import { eventSentence } from './event-sentence.ts';
import { isDatedBySender } from './event-time.tsx';
import { eventTypes } from './event-types.ts';
import { eventTone } from './event-words.ts';
import { MOST_CANDIDATES, newestEvents } from './log-filter.ts';

/** With more actors than this, the filter is a text field and not a list. */
const MOST_ACTORS = 1000;

const useLogFilters = () => useFilters('type', 'order', 'actor', 'from', 'to');

export function LogPage(): ReactNode {
  const { client, decimals } = useSession();
  const [{ from, to, ...text }, setFilters] = useLogFilters();
  const typed = { ...text, order: text.order?.trim(), ...periodOf(from, to) };
  const [paused, setPaused] = useState(false);
  const [opened, setOpened] = useState<string>();
  const [exporting, setExporting] = useState(false);
  const events = usePage(
    ['events', typed],
    { page: (options) => newestEvents(client, typed, options) },
    { held: paused },
  );
  const found = events.isPlaceholderData ? undefined : events.data;

  function open(id: string | undefined): void {
    // Pause, or new events would push the open one off the page.
    if (id) setPaused(true);
    setOpened(id);
  }

  const columns: Column<OrderEvent>[] = [
    disclosure('the JSON', opened, open),
    { name: 'Recorded', cell: ({ recorded_at }) => <Time at={recorded_at} seconds /> },
    {
      name: 'Type',
      cell: (event) => (
        <span className="state-cell">
          <span className="dot" data-tone={eventTone(event)} />
          <code>{event.type}</code>
        </span>
      ),
    },
    { name: 'Order', cell: ({ order_id }) => <OrderLink id={order_id} /> },
    { name: 'Actor', cell: ({ actor }) => <span className="muted">{actor}</span> },
    {
      name: 'What happened',
      kind: 'wide',
      cell: (event) => (
        <span className="clipped">
          {isDatedBySender(event) && (
            <span className="muted">
              Dated <Time at={event.occurred_at} seconds /> ·{' '}
            </span>
          )}
          {eventSentence(event, decimals)}
        </span>
      ),
    },
  ];

  const actions = (
    <>
      <Button icon={Download} disabled={!found?.filter} onClick={() => setExporting(true)}>
        Export
      </Button>
      <Button icon={paused ? Play : Pause} variant={paused ? 'primary' : undefined} onClick={() => setPaused(!paused)}>
        {paused ? 'Resume' : 'Pause'}
      </Button>
    </>
  );
  return (
    <Page
      title="Event log"
      summary={paused ? 'Paused: new events are kept off this page.' : 'Newest first, as they happen.'}
      actions={actions}
    >
      <div className="card">
        <Filters />
        <PagedTable
          label="Events"
          columns={columns}
          detail={(event) => opened === event.id && <RawJson value={event} />}
          query={events}
          empty={
            found?.candidates ? (
              <Candidates orders={found.candidates} onChoose={(order) => setFilters({ order })} />
            ) : (
              <Empty icon={ScrollText} title="No events">
                Those that match will appear here as they happen.
              </Empty>
            )
          }
        />
      </div>
      {exporting && found?.filter && (
        <ExportDialog
          noun="event"
          filter={found.filter}
          fetch={(choice) => client.events.export({ ...found.filter, ...choice })}
          onClose={() => setExporting(false)}
        />
      )}
    </Page>
  );
}

/** The orders that the typed text could mean, when it does not name one. */
function Candidates({ orders, onChoose }: { orders: Order[]; onChoose: (order: string) => void }): ReactNode {
  if (orders.length === 0) return <Empty icon={ScrollText} title="No such order" />;
  const choices = orders.slice(0, MOST_CANDIDATES).map((order) => (
    <Button key={order.id} small onClick={() => onChoose(order.reference ?? order.id)}>
      {orderName(order)}
    </Button>
  ));
  return (
    <Empty icon={ScrollText} title="Which order?" action={<span className="row">{choices}</span>}>
      {orders.length > MOST_CANDIDATES ? 'Many match, and these are the newest.' : 'Several match.'}
    </Empty>
  );
}

function Filters(): ReactNode {
  const { client, workflows } = useSession();
  const { data: actors, error } = useQuery({
    queryKey: ['actors'],
    queryFn: ({ signal }) => client.events.actors().page({ limit: MOST_ACTORS, signal }),
    refetchInterval: 30_000,
  });
  const [filters, setFilters] = useLogFilters();
  const bind = (name: keyof typeof filters) => ({
    value: filters[name],
    onChange: (value: string | undefined) => setFilters({ [name]: value }, { replace: true }),
  });
  return (
    <search className="toolbar">
      <SelectFilter label="Type" any="Any type" choices={eventTypes(workflows)} nameOf={String} {...bind('type')} />
      <TextFilter label="Order reference or id" className="grow" {...bind('order')} />
      {actors?.next_cursor || error ? (
        <TextFilter label="Actor" placeholder="Actor, such as key:admin" {...bind('actor')} />
      ) : (
        <SelectFilter
          label="Actor"
          any="Any actor"
          choices={actors?.data.map(({ actor }) => actor) ?? []}
          nameOf={String}
          {...bind('actor')}
        />
      )}
      <PeriodFilter
        label="Recorded"
        times
        from={filters.from}
        to={filters.to}
        onChange={(ends) => setFilters(ends, { replace: true })}
      />
    </search>
  );
}
