import type { Sql } from '../database.ts';

export const benchLimits = { benches: 1000, seconds: 120 };

/** Records which shipment a bench has open, if any. Returns the actors at other benches who have the same one open. */
export async function reportBench(
  sql: Sql,
  bench: { actor: string; id: string; shipment?: string },
): Promise<string[]> {
  const { actor, id, shipment } = bench;
  await sql.query(
    `DELETE FROM waybill.benches WHERE (actor, id) IN (
       SELECT actor, id FROM waybill.benches
       WHERE seen_at < now() - $1 * interval '1 second' OR ($2 AND actor = $3 AND id = $4)
         OR seen_at <= (SELECT seen_at FROM waybill.benches ORDER BY seen_at DESC OFFSET $5 LIMIT 1)
       FOR UPDATE SKIP LOCKED)`,
    [benchLimits.seconds, !shipment, actor, id, benchLimits.benches - 1],
  );
  if (!shipment) return [];
  // Committed before the other benches are read. If two people open a shipment at once, at least one then sees the
  // other.
  await sql.query(
    `INSERT INTO waybill.benches (actor, id, shipment) VALUES ($1, $2, $3)
     ON CONFLICT (actor, id) DO UPDATE SET shipment = excluded.shipment, seen_at = excluded.seen_at`,
    [actor, id, shipment],
  );
  const { rows } = await sql.query<{ actor: string }>(
    'SELECT DISTINCT actor FROM waybill.benches WHERE shipment = $3 AND (actor, id) <> ($1, $2) ORDER BY 1',
    [actor, id, shipment],
  );
  return rows.map((row) => row.actor);
}
