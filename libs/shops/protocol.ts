import { createHmac, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

/** How one service sends its webhooks. */
export interface Protocol {
  isSigned(body: Buffer, headers: IncomingHttpHeaders, secret: string): boolean;
  topicOf(body: Buffer, headers: IncomingHttpHeaders): string | undefined;
  /** The topics that are kept. A webhook with any other topic is acknowledged and dropped. */
  topics: string[];
  /** A test that needs no signature, and is only acknowledged. */
  isPing?(body: Buffer): boolean;
  /** Whether the customer is still at the checkout. Such a webhook is dropped, since there is no order yet. */
  isDraft?(body: Buffer): boolean;
}

/** Shopify and WooCommerce both send the base64 HMAC-SHA256 of the raw body. */
export function hasBodySignature(body: Buffer, header: string | undefined, secret: string): boolean {
  return isSameSignature(header ?? '', createHmac('sha256', secret).update(body).digest('base64'));
}

/** In constant time. A signature's length is no secret. */
export function isSameSignature(sent: string, expected: string): boolean {
  const [a, b] = [Buffer.from(sent), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

export function parseBody(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}
