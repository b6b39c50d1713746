import type { Sql } from '../sql.ts';

export interface ProjectionRow {
  name: string;
  lag_events: number;
  lag_seconds: number;
  failed_at: Date | null;
  error: string | null;
  order_id: string | null;
  seq: number | null;
  type: string | null;
}

/** These projections, and any other that a worker has run in the last five minutes. */
export async function listProjections(sql: Sql, names: string[]): Promise<ProjectionRow[]> {
  const { rows } = await sql.query<ProjectionRow>(
    `SELECT name, failed_at, error, order_id, seq, type,
       greatest((SELECT max(position) FROM waybill.feed) - coalesce(p.position, 0), 0)::float8 AS lag_events,
       greatest((SELECT round(date_part('epoch', now() - positioned_at)::numeric, 3) FROM waybill.feed f
                 WHERE f.position > coalesce(p.position, 0) ORDER BY f.position LIMIT 1), 0)::float8 AS lag_seconds
     FROM unnest($1::text[]) AS named (name) FULL JOIN waybill.projections p USING (name)
     WHERE name = ANY ($1) OR tried_at > now() - interval '5 minutes' ORDER BY name`,
    [names],
  );
  return rows;
}
