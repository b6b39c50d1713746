import type { ListedShipment } from '#client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { means } from '../diagram/shape.ts';
import { formatTime } from '../format/time.ts';
import { plural } from '../format/words.ts';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Card } from '../ui/page.tsx';
import { Badge } from '../ui/values.tsx';
import type { Station } from './job.ts';
import { listedName } from './pile.ts';

const SHOWN = 8;

/** The shipments that wait to be packed in this warehouse, the most urgent first. */
export function NextUp({ station, onTake }: { station: Station; onTake: (code: string) => void }): ReactNode {
  const next = useQuery({ queryKey: ['list', 'next', station.warehouse.name], queryFn: () => fetchNext(station) });
  return (
    <Card title="Next to pack">
      <Loaded query={next}>
        {(all) => (
          <ul className="packed">
            {all.length === 0 && <li className="muted">Nothing waits to be packed here.</li>}
            {all.map((one) => (
              <li key={`${one.order_id}/${one.number}`}>
                <Button small onClick={() => onTake(`${one.order_id}/${one.number}`)}>
                  {listedName(one)}
                </Button>
                <span className="muted grow clipped">
                  {[plural(one.units, 'unit'), one.shipping_method].filter(Boolean).join(', ')}
                </span>
                <Urgency {...one} />
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}

export function Urgency(props: { priority?: boolean; ship_by?: string | null; late?: boolean }): ReactNode {
  const { priority, ship_by, late } = props;
  return (
    <>
      {priority && <Badge tone="warning">Priority</Badge>}
      {ship_by && (
        <Badge tone={late ? 'danger' : 'neutral'}>{`${late ? 'Late: ship' : 'Ship'} by ${formatTime(ship_by)}`}</Badge>
      )}
    </>
  );
}

async function fetchNext({ client, workflows, warehouse }: Station): Promise<ListedShipment[]> {
  const states = workflows.flatMap((workflow) =>
    workflow.transitions.flatMap(({ from, to, back }) => (!back && means(workflow, to, 'assembled') ? from : [])),
  );
  const pages = await Promise.all(
    [...new Set(states)].map((state) =>
      client.shipments.list({ warehouse: warehouse.name, state, held: false }).page({ limit: SHOWN }),
    ),
  );
  // Sorts as the server does, since the lists of several states are merged here.
  const rank = ({ priority, ship_by, created_at }: ListedShipment): string =>
    `${Number(!priority)}${ship_by ?? 'never'}${created_at}`;
  return pages
    .flatMap(({ data }) => data.filter(({ assembled }) => !assembled))
    .sort((a, b) => rank(a).localeCompare(rank(b)))
    .slice(0, SHOWN);
}
