import type { StateTimes, Workflow } from '#client';
import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { toneOf } from '../diagram/shape.ts';
import { formatDuration, formatTime } from '../format/time.ts';
import { humanize, orderName, plural } from '../format/words.ts';
import { useShops, useWarehouses } from '../session/business.ts';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { SelectFilter } from '../ui/filters.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { PeriodFilter } from '../ui/period-filter.tsx';
import { Badge } from '../ui/values.tsx';

/** These two cards cost more than the counts, so they refresh on a timer and not at each event. */
const REFRESH_MS = 30_000;

export function Times({ workflow }: { workflow: Workflow }): ReactNode {
  const [filters, setFilters] = useFilters('shop', 'warehouse');
  const choices = (['shop', 'warehouse'] as const).map((name) => ({ name, value: filters[name] }));
  const among = { shop: useShops(), warehouse: useWarehouses() };
  // Even a single shop is a useful filter, since some orders have no shop. A single warehouse is not.
  const offered = choices.filter(({ name, value }) => value || among[name].length > (name === 'shop' ? 0 : 1));
  return (
    <>
      {offered.length > 0 && (
        <div className="row">
          <span className="muted">Times and waits of</span>
          {offered.map(({ name, value }) => (
            <SelectFilter
              key={name}
              label={humanize(name)}
              any={`Any ${name}`}
              choices={among[name].map((one) => one.name)}
              nameOf={String}
              value={value}
              onChange={(choice) => setFilters({ [name]: choice }, { replace: true })}
            />
          ))}
        </div>
      )}
      <div className="halves even">
        <TimeInState workflow={workflow} {...filters} />
        <LongestWaits workflow={workflow} {...filters} />
      </div>
    </>
  );
}

interface Props {
  workflow: Workflow;
  shop?: string;
  warehouse?: string;
}

function TimeInState({ workflow, ...where }: Props): ReactNode {
  const { client } = useSession();
  const [days, setDays] = useFilters('from', 'to');
  const isBackwards = !!days.from && !!days.to && days.to < days.from;
  const filter = { ...where, ...days, time_zone: Intl.DateTimeFormat().resolvedOptions().timeZone };
  const times = useQuery({
    queryKey: ['state times', filter],
    queryFn: ({ signal }) => client.stateTimes(filter, { signal }),
    enabled: !isBackwards,
    refetchInterval: REFRESH_MS,
  });
  return (
    <Card title="Time in each state" actions={<span className="muted">Average</span>}>
      <div className="toolbar">
        <PeriodFilter label="Ended" {...days} onChange={(change) => setDays(change, { replace: true })} />
      </div>
      {isBackwards ? (
        <Notice tone="danger">The last day is before the first. Change one of them.</Notice>
      ) : (
        <Loaded query={times}>{(data) => <Bars workflow={workflow} {...data} />}</Loaded>
      )}
    </Card>
  );
}

function Bars({ workflow, states, sampled }: StateTimes & { workflow: Workflow }): ReactNode {
  const its = states.filter((one) => one.workflow === workflow.name);
  const names = new Set([...workflow.states, ...its.map(({ state }) => state)]);
  const left = [...names].flatMap((name) => its.filter(({ state }) => state === name));
  const longest = Math.max(...left.map(({ average_seconds }) => average_seconds), 1);
  return (
    <>
      {left.length === 0 && (
        <Empty icon={Hourglass} title="No times to show">
          A stay counts on the day when the order leaves the state.
        </Empty>
      )}
      <ul className="bars">
        {left.map(({ state, exits, average_seconds }) => (
          <li key={state} data-tone={toneOf(workflow, state)}>
            <span>{humanize(state)}</span>
            <span className="muted">{plural(exits, sampled ? 'sampled stay' : 'stay')}</span>
            <strong className="figure">{formatDuration(average_seconds)}</strong>
            <span className="bar">
              <span style={{ width: `${(average_seconds / longest) * 100}%` }} />
            </span>
          </li>
        ))}
      </ul>
      {sampled && (
        <p className="card-foot muted">These are estimates from a sample. Choose fewer days for exact times.</p>
      )}
    </>
  );
}

function LongestWaits({ workflow, ...where }: Props): ReactNode {
  const { client } = useSession();
  const [{ state }, setFilters] = useFilters('state');
  const hasSeveral = useWarehouses().length > 1;
  const filter = { ...where, workflow: workflow.name, state, limit: 6 };
  const longest = useQuery({
    queryKey: ['longest waits', filter],
    queryFn: ({ signal }) => client.longestWaits(filter, { signal }),
    refetchInterval: REFRESH_MS,
  });
  const choice = (
    <SelectFilter
      label="Waiting in"
      any="Any state"
      choices={workflow.states.filter((name) => !workflow.final.includes(name))}
      value={state}
      onChange={(state) => setFilters({ state }, { replace: true })}
    />
  );
  return (
    <Card title="Longest waits" actions={choice}>
      <Loaded query={longest}>
        {({ waits, partial }) => (
          <>
            {waits.length === 0 && <Empty icon={Hourglass} title={partial ? 'None found' : 'Nothing is waiting'} />}
            <ul className="attention">
              {waits.map(({ order_id: id, reference, shipment, state, warehouse, held, since, seconds }) => (
                <li key={`${id}/${shipment}`}>
                  <Link href={`/orders/${id}`}>
                    <strong className="clipped">{orderName({ id, reference })}</strong>
                    <span>
                      <Badge tone={toneOf(workflow, state)}>{humanize(state)}</Badge>{' '}
                      {held && <Badge tone="warning">On hold</Badge>}
                    </span>
                    <strong className="figure">{formatDuration(seconds)}</strong>
                    <span className="why clipped">
                      {[shipment > 1 && `Shipment ${shipment}`, hasSeveral && warehouse, `Since ${formatTime(since)}`]
                        .filter(Boolean)
                        .join(' · ')}
                    </span>
                  </Link>
                </li>
              ))}
            </ul>
            {partial && (
              <p className="card-foot muted">
                A state holds too many shipments to compare them all, so a longer wait may be missing.
              </p>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
