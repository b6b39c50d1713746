import {
  type DeliveryQuery,
  deliveryWaits,
  findEventIds,
  listDeliveries,
  resendDelivery,
  type Sql,
  type StoredDelivery,
} from '#db';
import {
  type Call,
  DEFAULT_LIMIT,
  type Engine,
  once,
  type Page,
  type PageQuery,
  readCursor,
  timeSchema,
  toPage,
} from '#engine';
import { Problem } from '#orders';
import { z } from 'zod';

/** One event, on its way to one endpoint. */
export const deliverySchema = z
  .object({
    id: z.string(),
    endpoint_id: z.guid(),
    order_id: z.guid(),
    seq: z.int(),
    /** Sent as `webhook-id`. */
    event_id: z.string(),
    event_type: z.string(),
    status: z.enum(['pending', 'succeeded', 'dead']),
    failing: z.boolean().optional().describe('It is pending, and its last attempt failed.'),
    waits_for: z
      .enum(deliveryWaits)
      .nullable()
      .optional()
      .describe(
        'What a pending delivery waits for: the `answer` to a request that is open, its `endpoint` to be enabled, an `earlier_delivery` of its order, the time of its `retry`, or a `worker`.',
      ),
    behind: z
      .object({ id: z.string(), event_type: z.string() })
      .nullable()
      .optional()
      .describe('The earlier delivery of its order that must succeed or be dead first.'),
    attempts: z.array(z.object({ at: timeSchema, status: z.int().nullable(), error: z.string().nullable() })),
    due_at: timeSchema.nullable(),
    created_at: timeSchema,
  })
  .meta({ id: 'WebhookDelivery' });
export type WebhookDelivery = z.infer<typeof deliverySchema>;

type DeliveryFilter = PageQuery & Pick<DeliveryQuery, 'endpoint_id' | 'order_id' | 'status' | 'failing'>;

const readId = (text: string): string | undefined => (/^\d{1,18}$/.test(text) ? text : undefined);

/** The webhook queue, as an admin sees and steers it. */
export class WebhookDeliveries {
  constructor(private readonly engine: Pick<Engine, 'database' | 'keyring'>) {}

  /** Newest first. */
  async list({ limit = DEFAULT_LIMIT, after, ...filter }: DeliveryFilter = {}): Promise<Page<WebhookDelivery>> {
    const { pool } = this.engine.database;
    const stored = await listDeliveries(pool, { ...filter, after: readCursor(after, readId), limit: limit + 1 });
    return toPage(await present(pool, stored), limit, ({ id }) => id);
  }

  async get(id: string, sql: Sql = this.engine.database.pool): Promise<WebhookDelivery> {
    const [delivery] = readId(id) ? await present(sql, await listDeliveries(sql, { id, limit: 1 })) : [];
    if (!delivery) throw Problem.notFound('webhook delivery');
    return delivery;
  }

  /** Sends a delivery again, with all its attempts. It waits for any earlier pending delivery of its order. */
  resend(id: string, call: Call = {}): Promise<WebhookDelivery> {
    return once(this.engine, call, ['resend', id], async (sql) => {
      if (readId(id)) await resendDelivery(sql, id);
      return this.get(id, sql);
    });
  }
}

async function present(sql: Sql, deliveries: StoredDelivery[]): Promise<WebhookDelivery[]> {
  const eventIds = await findEventIds(sql, deliveries);
  return deliveries.map(({ attempts, due_at, created_at, ...delivery }, index) => ({
    ...delivery,
    event_id: eventIds[index] ?? '',
    attempts: attempts.map(({ at, status, error }) => ({ at: new Date(at).toISOString(), status, error })),
    due_at: due_at?.toISOString() ?? null,
    created_at: created_at.toISOString(),
  }));
}
