import type { Overview, Workflow } from '#client';
import { useQuery } from '@tanstack/react-query';
import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Diagram } from '../diagram/diagram.tsx';
import { formatCount, humanize } from '../format/words.ts';
import { eventTitle, eventTone } from '../log/event-words.ts';
import { OrderLink } from '../orders/order-link.tsx';
import { useSession } from '../session/session.ts';
import { FirstSteps } from '../settings/first-steps.tsx';
import { useFilters } from '../ui/address-bar.ts';
import { Segments } from '../ui/filters.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Money, RelativeTime, type Tone } from '../ui/values.tsx';
import { Attention } from './attention.tsx';
import { Failures, failuresIn } from './failures.tsx';
import { Projections } from './projections.tsx';
import { ShipmentCounts } from './shipment-counts.tsx';
import { useOverview } from './queries.ts';
import { Times } from './times.tsx';

type States = Overview['workflows'][number]['states'];

export function OverviewPage(): ReactNode {
  const current = useSession().workflows.filter((each) => each.current);
  const [filters, setFilters] = useFilters('workflow', 'state');
  const workflow = (current.find(({ name }) => name === filters.workflow) ?? current[0]) as Workflow;
  const query = useOverview();
  const choice = current.length > 1 && (
    <Segments
      label="Workflow"
      choices={current.map(({ name }) => name)}
      value={workflow.name}
      onChange={(name) => setFilters({ workflow: name, state: undefined })}
    />
  );

  return (
    <Page title="Overview" actions={choice}>
      <Loaded query={query}>
        {(overview) => {
          const states = overview.workflows.find(({ name }) => name === workflow.name)?.states ?? [];
          return (
            <>
              {query.isError && (
                <Notice tone="danger">This page could not be refreshed, so it may be out of date.</Notice>
              )}
              <Failures overview={overview} />
              <FirstSteps />
              <Figures overview={overview} />
              <Counts workflow={workflow} states={states} isOnly={current.length === 1} />
              <ShipmentCounts overview={overview} />
              <div className="halves even">
                <Attention
                  count={overview.needs_attention}
                  isRestClear={!query.isError && failuresIn(overview).length === 0}
                />
                <LatestEvents />
              </div>
              <Times workflow={workflow} />
              <Projections overview={overview} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Figures({ overview }: { overview: Overview }): ReactNode {
  const { workflows, needs_attention, unread_orders = 0, late = 0, held = 0, hooks, to_collect, to_refund } = overview;
  const definitions = useSession().workflows;
  const isFinal = (name: string, state: string): boolean =>
    definitions.some((each) => each.name === name && each.final.includes(state));
  const open = workflows.flatMap(({ name, states }) => states.filter(({ state }) => !isFinal(name, state)));
  return (
    <div className="figures">
      <Figure
        name="Open orders"
        count={open.reduce((sum, { count }) => sum + count, 0)}
        href="/orders?finished=false"
      />
      {/* An unread order is in no list of orders, and has a figure of its own. */}
      <Figure
        name="Need attention"
        count={needs_attention - unread_orders}
        href="/orders?needs_attention=true"
        alarm="warning"
      />
      {unread_orders > 0 && <Figure name="Unread orders" count={unread_orders} href="/hooks/inbound" alarm="danger" />}
      {late > 0 && <Figure name="Late" count={late} href="/orders?late=true" alarm="danger" />}
      {held > 0 && <Figure name="On hold" count={held} href="/orders?held=true" alarm="warning" />}
      {to_collect && <Figure name="To collect" {...to_collect} href="/orders?balance=to_collect" />}
      {to_refund && <Figure name="To refund" {...to_refund} href="/orders?balance=to_refund" alarm="warning" />}
      <Figure name="Hooks waiting" count={hooks.pending + hooks.running} href="/hooks?status=pending" />
      <Figure name="Dead hooks" count={hooks.dead} href="/hooks" alarm="danger" />
    </div>
  );
}

interface FigureProps {
  name: string;
  count: number;
  sums?: { currency: string; amount: number }[] | null;
  href: string;
  alarm?: Tone;
}

function Figure({ name, count, sums, href, alarm }: FigureProps): ReactNode {
  return (
    <Link href={href} className="card" data-tone={count > 0 ? alarm : undefined}>
      <span className="muted">{name}</span> <strong>{formatCount(count)}</strong>{' '}
      <span className="sums hint">
        {sums?.map((sum) => (
          <Money key={sum.currency} {...sum} />
        ))}
      </span>
    </Link>
  );
}

function Counts({ workflow, states, isOnly }: { workflow: Workflow; states: States; isOnly: boolean }): ReactNode {
  const hrefOf = (state: string): string =>
    `/orders?${new URLSearchParams({ state, ...(!isOnly && { workflow: workflow.name }) }).toString()}`;
  const retired = states.filter(({ state, count }) => count > 0 && !workflow.states.includes(state));
  return (
    <Card
      title={`${humanize(workflow.name)} workflow`}
      actions={<span className="muted">Version {workflow.version}</span>}
    >
      <Diagram
        workflow={workflow}
        kind="counts"
        mark={(state) => {
          const count = states.find((each) => each.state === state)?.count ?? 0;
          return { text: formatCount(count), href: hrefOf(state), emphasis: count === 0 ? 'dim' : undefined };
        }}
      />
      {retired.length > 0 && (
        <p className="card-foot">
          <span className="muted">In states of earlier versions:</span>
          {retired.map(({ state, count }) => (
            <Link key={state} href={hrefOf(state)}>
              {humanize(state)} ({formatCount(count)})
            </Link>
          ))}
        </p>
      )}
    </Card>
  );
}

function LatestEvents(): ReactNode {
  const { client } = useSession();
  const latest = useQuery({
    queryKey: ['list', 'latest events'],
    queryFn: ({ signal }) => client.events.list({ sort: 'newest' }).page({ limit: 8, signal }),
  });
  return (
    <Card title="Latest events" actions={<Link href="/events">Event log</Link>}>
      <Loaded query={latest}>
        {({ data }) =>
          data.length === 0 ? (
            <Empty icon={ScrollText} title="Nothing has happened yet">
              Place an order, import a file, or run <code>waybill demo</code>.
            </Empty>
          ) : (
            <ul className="latest">
              {data.map((event) => (
                <li key={event.id}>
                  <span className="dot" data-tone={eventTone(event)} />
                  <OrderLink id={event.order_id} />
                  <span className="clipped">{eventTitle(event)}</span>
                  <RelativeTime at={event.recorded_at} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}
