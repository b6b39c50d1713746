import type { Overview } from '#client';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatCount, humanize } from '../format/words.ts';
import { useWarehouses } from '../session/business.ts';
import { useSession } from '../session/session.ts';
import { Card } from '../ui/page.tsx';
import { type Column, Table } from '../ui/table.tsx';

/** Hidden when it would only repeat the counts of orders. */
export function ShipmentCounts({ overview: { shipments = [], workflows } }: { overview: Overview }): ReactNode {
  const known = useSession().workflows.flatMap(({ states }) => states);
  const hasSeveral = useWarehouses().length > 1;
  const sum = (counts: { count: number }[]): number => counts.reduce((total, { count }) => total + count, 0);
  if (shipments.length === 0 || (!hasSeveral && sum(shipments) === sum(workflows.flatMap(({ states }) => states))))
    return null;

  const occupied = shipments.map(({ state }) => state);
  const states = [...new Set([...known, ...occupied])].filter((state) => occupied.includes(state));
  const columnOf = (state: string): Column<string> => ({
    name: humanize(state),
    kind: 'number',
    cell(warehouse) {
      const count = sum(shipments.filter((one) => one.warehouse === warehouse && one.state === state));
      const query = new URLSearchParams({ ...(hasSeveral && { warehouse }), state });
      const name = `${formatCount(count)} ${humanize(state).toLowerCase()}${hasSeveral ? ` in ${warehouse}` : ''}`;
      return (
        count > 0 && (
          <Link href={`/shipments?${query.toString()}`} aria-label={name}>
            {formatCount(count)}
          </Link>
        )
      );
    },
  });
  return (
    <Card title="Shipments">
      <Table
        label="Shipments in each state"
        rows={[...new Set(shipments.map(({ warehouse }) => warehouse))]}
        keyOf={String}
        columns={[hasSeveral && { name: 'Warehouse', cell: String }, ...states.map(columnOf)]}
      />
    </Card>
  );
}
