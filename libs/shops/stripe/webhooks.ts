import { createHmac } from 'node:crypto';
import { isSameSignature, parseBody, type Protocol } from '../protocol.ts';
import { JsonFields } from '../values/json-fields.ts';

/** As Stripe's own libraries allow. */
const TOLERANCE_SECONDS = 300;

export const stripeWebhooks: Protocol = {
  isSigned: (body, headers, secret) => hasStripeSignature(body, headers['stripe-signature']?.toString(), secret),
  topicOf: (body) => new JsonFields(parseBody(body)).text('type'),
  topics: [
    'payment_intent.succeeded',
    'charge.refunded',
    'charge.refund.updated',
    'refund.created',
    'refund.updated',
    'refund.failed',
    'charge.dispute.created',
    'charge.dispute.closed',
  ],
};

/** Stripe sends `t=SECONDS,v1=HEX`, with several `v1` while a secret is being replaced. The key is not decoded. */
export function hasStripeSignature(
  body: Buffer,
  header: string | undefined,
  secret: string,
  now = Date.now(),
): boolean {
  const parts = (header ?? '').split(',').map((part) => part.trim().split('='));
  const time = parts.find(([name]) => name === 't')?.[1] ?? '';
  if (!/^\d+$/.test(time) || Math.abs(now / 1000 - Number(time)) > TOLERANCE_SECONDS) return false;
  const expected = createHmac('sha256', secret).update(`${time}.`).update(body).digest('hex');
  return parts.some(([name, signature = '']) => name === 'v1' && isSameSignature(signature, expected));
}
