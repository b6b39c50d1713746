import { hasBodySignature, parseBody, type Protocol } from '../protocol.ts';
import { JsonFields } from '../values/json-fields.ts';
import { meaningOf } from './statuses.ts';

/** Its body has only the order's id. */
export const TRASHED = 'order.deleted';
export const RESTORED = 'order.restored';

export const wooWebhooks: Protocol = {
  isSigned: (body, headers, secret) => hasBodySignature(body, headers['x-wc-webhook-signature']?.toString(), secret),
  topicOf: (_, headers) => headers['x-wc-webhook-topic']?.toString(),
  topics: ['order.created', 'order.updated', TRASHED, RESTORED],
  // WooCommerce sends this when a webhook is saved, and wants exactly 200.
  isPing: (body) => body.length < 40 && /^webhook_id=\d+$/.test(body.toString()),
  isDraft: (body) =>
    body.includes('draft') && meaningOf(new JsonFields(parseBody(body)).text('status') ?? '') === 'draft',
};
