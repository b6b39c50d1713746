import type { Client, EventFilter, OrderEvent } from '#client';
import { Pause, Play, ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { instantOf } from '../format/time.ts';
import { humanize } from '../format/words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { SelectFilter, TextFilter } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { Paged, type Pages, usePage } from '../ui/paging.tsx';
import { type Column, disclosure, Table } from '../ui/table.tsx';
import { RawJson, Time } from '../ui/values.tsx';
import { eventDetails, inOneLine } from './event-details.ts';
import { eventTypes } from './event-types.ts';
import { eventTone } from './event-words.ts';

const useLogFilters = () => useFilters('type', 'order', 'actor', 'from', 'to');

export function LogPage(): ReactNode {
  const { client, decimals } = useSession();
  const [{ order, from, to, ...text }] = useLogFilters();
  const filter = { ...text, order, from: from && instantOf(from), to: to && instantOf(to) };
  const [paused, setPaused] = useState(false);
  const [opened, setOpened] = useState<string>();
  const events = usePage(['events', filter], newestEvents(client, filter), { held: paused });

  function open(id: string | undefined): void {
    // Or the event that is being read would be pushed off the page.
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
      cell: (event) => <span className="clipped">{summarize(event, decimals)}</span>,
    },
  ];

  const pause = (
    <Button icon={paused ? Play : Pause} variant={paused ? 'primary' : undefined} onClick={() => setPaused(!paused)}>
      {paused ? 'Resume' : 'Pause'}
    </Button>
  );
  return (
    <Page
      title="Event log"
      summary={paused ? 'Paused: new events are kept off this page.' : 'Newest first, as they happen.'}
      actions={pause}
    >
      <div className="card">
        <Filters />
        <Paged
          query={events}
          empty={
            <Empty icon={ScrollText} title="No events">
              Those that match will appear here as they happen.
            </Empty>
          }
        >
          {(rows) => (
            <Table
              label="Events"
              rows={rows}
              columns={columns}
              keyOf={({ id }) => id}
              detail={(event) => opened === event.id && <RawJson value={event} />}
            />
          )}
        </Paged>
      </div>
    </Page>
  );
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** The feed is filtered by an order's id, while a person knows its reference. */
function newestEvents(client: Client, { order, ...filter }: EventFilter & { order?: string }): Pages<OrderEvent> {
  return {
    async page(options) {
      const [found] = order ? await client.orders.list({ reference: order }).all(options) : [];
      if (order && !found && !UUID.test(order)) return { data: [], next_cursor: null };
      return client.events.list({ ...filter, order_id: found?.id ?? order, sort: 'newest' }).page(options);
    },
  };
}

function Filters(): ReactNode {
  const { workflows } = useSession();
  const [filters, setFilters] = useLogFilters();
  const bind = (name: keyof typeof filters) => ({
    value: filters[name],
    onChange: (value: string | undefined) => setFilters({ [name]: value?.trim() }, { replace: true }),
  });
  return (
    <search className="toolbar">
      <SelectFilter label="Type" any="Any type" choices={eventTypes(workflows)} nameOf={String} {...bind('type')} />
      <TextFilter label="Order reference or id" className="grow" {...bind('order')} />
      <TextFilter label="Actor" placeholder="Actor, such as worker" {...bind('actor')} />
      <span className="row">
        <TextFilter label="From" type="datetime-local" {...bind('from')} />
        <span className="muted">to</span>
        <TextFilter label="To" type="datetime-local" {...bind('to')} />
      </span>
    </search>
  );
}

function summarize(event: OrderEvent, decimals: ReadonlyMap<string, number>): string {
  const { from, to, hook } = event.data;
  const move = typeof from === 'string' && typeof to === 'string' && `${humanize(from)} → ${humanize(to)}`;
  return [move, typeof hook === 'string' && humanize(hook), inOneLine(eventDetails(event, decimals))]
    .filter(Boolean)
    .join(' · ');
}
