import { type Connection, path, type ReadOptions, type WriteOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { NewWebhookEndpoint, WebhookDelivery, WebhookEndpoint } from '../wire.ts';

export interface Webhooks {
  list(filter?: { failing?: boolean }): Listing<WebhookEndpoint>;
  /** Only this reply has the `secret`. */
  create(endpoint: NewWebhookEndpoint, options?: WriteOptions): Promise<WebhookEndpoint & { secret: string }>;
  update(id: string, changes: Partial<NewWebhookEndpoint>, options?: WriteOptions): Promise<WebhookEndpoint>;
  /** Makes a new secret. For 24 hours, webhooks are signed with both the new secret and the old one. */
  rotateSecret(id: string, options?: WriteOptions): Promise<WebhookEndpoint & { secret: string }>;
  remove(id: string, options?: ReadOptions): Promise<WebhookEndpoint>;
  deliveries(
    filter?: Partial<Pick<WebhookDelivery, 'status' | 'failing' | 'endpoint_id' | 'order_id'>>,
  ): Listing<WebhookDelivery>;
  /** Sends a delivery again. The reply's `waits_for` says what must happen first. */
  resend(deliveryId: string, options?: WriteOptions): Promise<WebhookDelivery>;
}

export function webhooks(connection: Connection): Webhooks {
  return {
    list: (filter) => listing(connection, 'webhook-endpoints', filter),
    create: (body, options) => connection.json('POST', 'webhook-endpoints', { ...options, body }),
    update: (id, body, options) => connection.json('PATCH', path`webhook-endpoints/${id}`, { ...options, body }),
    rotateSecret: (id, options) => connection.json('POST', path`webhook-endpoints/${id}/rotate-secret`, options),
    remove: (id, options) => connection.json('DELETE', path`webhook-endpoints/${id}`, options),
    deliveries: (filter) => listing(connection, 'webhook-deliveries', filter),
    resend: (id, options) => connection.json('POST', path`webhook-deliveries/${id}/resend`, options),
  };
}
