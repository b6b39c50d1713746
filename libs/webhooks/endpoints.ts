import {
  advanceFeed,
  deleteEndpoint,
  findEndpoint,
  hastenDeliveries,
  insertEndpoint,
  listEndpoints,
  readEndpointHealth,
  replaceEndpointSecret,
  type Sql,
  type StoredEndpoint,
  updateEndpoint,
} from '#db';
import { type Call, type Engine, isId, newId, once, Targets, timeSchema, typesOf } from '#engine';
import { orderErrors, Problem, tryParse } from '#orders';
import type { Errors } from '#validation';
import { z } from 'zod';
import type { WebhookOptions } from './options.ts';
import { newSecret } from './signature.ts';

export const endpointSchema = z
  .object({
    id: z.guid(),
    url: z.string(),
    description: z.string().nullable(),
    event_types: z.array(z.string()).describe('Such as `order.paid` or `order.*`. None means all.'),
    enabled: z.boolean().describe('A disabled endpoint misses nothing: it catches up when it is enabled.'),
    disabled_reason: z.string().nullable().describe('Why Waybill disabled it.'),
    failing: z
      .boolean()
      .optional()
      .describe('Waybill disabled it, a delivery to it is failing, or none has succeeded since one died.'),
    failing_deliveries: z.int().optional(),
    dead_deliveries: z.int().optional(),
    created_at: timeSchema,
  })
  .meta({ id: 'WebhookEndpoint' });
export type WebhookEndpoint = z.infer<typeof endpointSchema>;

export const newEndpointShape = z.strictObject({
  url: z.string().trim().min(1).max(2000),
  description: z.string().max(255).nullish(),
  event_types: z
    .array(z.string().max(255))
    .max(200)
    .nullish()
    .describe('Such as `order.shipped` or `order.*`. None means all.'),
  enabled: z.boolean().optional().describe('A disabled endpoint is paused: it catches up when it is enabled.'),
});

export const endpointPatchShape = newEndpointShape.partial();

const SECRET_OVERLAP_HOURS = 24;

/** Where webhooks go, as an admin manages it. */
export class WebhookEndpoints {
  private readonly targets: Targets;

  constructor(
    private readonly engine: Pick<Engine, 'database' | 'keyring' | 'workflows'>,
    { allowPrivateTargets = false }: WebhookOptions = {},
  ) {
    this.targets = new Targets(allowPrivateTargets);
  }

  async list({ failing }: { failing?: boolean } = {}): Promise<WebhookEndpoint[]> {
    const { pool } = this.engine.database;
    const all = await presentAll(pool, await listEndpoints(pool));
    return all.filter((endpoint) => failing === undefined || endpoint.failing === failing);
  }

  async get(id: string): Promise<WebhookEndpoint> {
    const { pool } = this.engine.database;
    return present(pool, isId(id) && (await findEndpoint(pool, id)));
  }

  /** Adds an endpoint, which is sent the events from now on. */
  async create(input: unknown, call: Call = {}): Promise<WebhookEndpoint & { secret: string }> {
    const { url, description = null, event_types, enabled = true } = await this.check(newEndpointShape, input);
    await advanceFeed(this.engine.database.pool);
    return once(this.engine, call, ['endpoint', input], async (sql) => {
      const secret = newSecret();
      const settings = { id: newId(), url, description, event_types: [...new Set(event_types)], enabled };
      const stored = await insertEndpoint(sql, settings, this.engine.keyring.current.encrypt(secret));
      return { ...(await present(sql, stored)), secret };
    });
  }

  async update(id: string, input: unknown, call: Call = {}): Promise<WebhookEndpoint> {
    const before = await this.get(id);
    const { event_types, ...rest } = await this.check(endpointPatchShape, input, before);
    const changes = { ...rest, event_types: event_types === undefined ? undefined : [...new Set(event_types)] };
    return once(this.engine, call, ['endpoint', id, input], async (sql) => {
      const after = await present(sql, await updateEndpoint(sql, id, changes));
      // Whoever mends an endpoint should not have to wait out a backoff of hours.
      if (after.url !== before.url || (after.enabled && !before.enabled)) await hastenDeliveries(sql, id);
      return after;
    });
  }

  /** The old secret signs beside the new one for a day, so the receiver can change over when it likes. */
  rotateSecret(id: string, call: Call = {}): Promise<WebhookEndpoint & { secret: string }> {
    return once(this.engine, call, ['rotate', id], async (sql) => {
      const secret = newSecret();
      const sealed = this.engine.keyring.current.encrypt(secret);
      const stored = isId(id) && (await replaceEndpointSecret(sql, id, sealed, SECRET_OVERLAP_HOURS));
      return { ...(await present(sql, stored)), secret };
    });
  }

  async remove(id: string): Promise<WebhookEndpoint> {
    const endpoint = await this.get(id);
    if (!(await deleteEndpoint(this.engine.database.pool, id))) throw Problem.notFound('webhook endpoint');
    return endpoint;
  }

  /** Checks only a new URL and new types, so that a changed setting or workflow blocks no unrelated edit. */
  private async check<Shape extends z.ZodType<z.output<typeof endpointPatchShape>>>(
    shape: Shape,
    input: unknown,
    before?: WebhookEndpoint,
  ): Promise<z.output<Shape>> {
    const errors = orderErrors();
    const parsed = tryParse(shape, input, errors);
    if (parsed?.url !== undefined && parsed.url !== before?.url) await this.checkUrl(parsed.url, errors);
    const types = typesOf(this.engine.workflows.all);
    const known = [...types, ...new Set(types.map((type) => type.replace(/\..*/s, '.*')))];
    parsed?.event_types?.forEach((type, index) => {
      if (known.includes(type) || before?.event_types.includes(type)) return;
      errors.add(`event_types[${index}]`, 'not_one_of', { list: known.join(', ') });
    });
    if (!parsed || !errors.isEmpty()) throw Problem.invalid(errors);
    return parsed;
  }

  private async checkUrl(text: string, errors: Errors): Promise<void> {
    const url = /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
    if (!url || url.username || url.password) return void errors.add('url', 'not_a_webhook_url');
    if (await this.targets.refuses(url)) errors.add('url', 'private_target');
  }
}

async function present(sql: Sql, stored: StoredEndpoint | undefined | false): Promise<WebhookEndpoint> {
  const [endpoint] = stored ? await presentAll(sql, [stored]) : [];
  if (!endpoint) throw Problem.notFound('webhook endpoint');
  return endpoint;
}

async function presentAll(sql: Sql, stored: StoredEndpoint[]): Promise<WebhookEndpoint[]> {
  const health = await readEndpointHealth(
    sql,
    stored.map(({ id }) => id),
  );
  return stored.map(({ id, url, description, event_types, enabled, disabled_reason, created_at }) => ({
    id,
    url,
    description,
    event_types,
    enabled,
    disabled_reason,
    ...health.get(id),
    created_at: created_at.toISOString(),
  }));
}
