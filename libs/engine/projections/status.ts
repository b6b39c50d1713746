import { type Database, listProjections } from '#db';
import { z } from 'zod';

export const projectionStatusSchema = z
  .object({
    name: z.string(),
    lag_events: z.int().describe('The events of the feed, of any type, that it has yet to pass.'),
    lag_seconds: z.number().describe('The age of the oldest of those events.'),
    failure: z
      .object({
        message: z.string(),
        since: z.string().meta({ format: 'date-time' }),
        event: z
          .object({ order_id: z.string().meta({ format: 'uuid' }), seq: z.int(), type: z.string() })
          .nullable()
          .describe('The event that it has stopped at. Null when no event is at fault, as when `reset` fails.'),
      })
      .nullable(),
  })
  .meta({ id: 'ProjectionStatus' });

export interface ProjectionStatus extends z.infer<typeof projectionStatusSchema> {}

/** How far behind each projection is, and why it has stopped if it has. */
export async function readProjections(engine: {
  database: Database;
  projectionNames: string[];
}): Promise<ProjectionStatus[]> {
  const rows = await listProjections(engine.database.pool, engine.projectionNames);
  return rows.map(({ name, lag_events, lag_seconds, failed_at, error, order_id, seq, type }) => ({
    name,
    lag_events,
    lag_seconds,
    failure: failed_at && {
      message: error ?? 'Its error was erased with the order.',
      since: failed_at.toISOString(),
      event: order_id && seq && type ? { order_id, seq, type } : null,
    },
  }));
}
