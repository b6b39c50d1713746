import { createHmac, timingSafeEqual } from 'node:crypto';

/** As Stripe's own libraries allow. */
const STRIPE_TOLERANCE_SECONDS = 300;

/** Shopify and WooCommerce both send the base64 HMAC-SHA256 of the raw body. */
export function hasBodySignature(body: Buffer, header: string | undefined, secret: string): boolean {
  return matches(header ?? '', createHmac('sha256', secret).update(body).digest('base64'));
}

/** Stripe sends `t=SECONDS,v1=HEX`, with several `v1` while a secret is being replaced. The key is not decoded. */
export function hasStripeSignature(
  body: Buffer,
  header: string | undefined,
  secret: string,
  now = Date.now(),
): boolean {
  const parts = (header ?? '').split(',').map((part) => part.trim().split('='));
  const time = parts.find(([name]) => name === 't')?.[1] ?? '';
  if (!/^\d+$/.test(time) || Math.abs(now / 1000 - Number(time)) > STRIPE_TOLERANCE_SECONDS) return false;
  const expected = createHmac('sha256', secret).update(`${time}.`).update(body).digest('hex');
  return parts.some(([name, signature = '']) => name === 'v1' && matches(signature, expected));
}

/** In constant time. A signature's length is no secret. */
function matches(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}
