import type { IncomingHttpHeaders } from 'node:http';
import { JsonFields } from '../shops/json-fields.ts';
import { hasBodySignature, hasStripeSignature } from '../shops/signatures.ts';

export const inboundSources = ['shopify', 'woocommerce', 'stripe'] as const;
export type InboundSource = (typeof inboundSources)[number];

interface InboundShop {
  /** What the service signs with. */
  secret: string;
  /** Put before each reference. Give the one that the shop's files were imported with. */
  prefix?: string;
}

/** A service without an entry has no route. */
export interface InboundSettings {
  shopify?: InboundShop;
  woocommerce?: InboundShop;
  stripe?: Pick<InboundShop, 'secret'>;
}

interface Protocol {
  isSigned(body: Buffer, headers: IncomingHttpHeaders, secret: string): boolean;
  topicOf(body: Buffer, headers: IncomingHttpHeaders): string | undefined;
  /** Any other is acknowledged and not kept. */
  topics: string[];
}

export const protocols: Record<InboundSource, Protocol> = {
  shopify: {
    isSigned: (body, headers, secret) => hasBodySignature(body, headers['x-shopify-hmac-sha256']?.toString(), secret),
    topicOf: (_, headers) => headers['x-shopify-topic']?.toString(),
    topics: ['create', 'paid', 'updated', 'cancelled', 'fulfilled', 'partially_fulfilled'].map(
      (name) => `orders/${name}`,
    ),
  },
  woocommerce: {
    isSigned: (body, headers, secret) => hasBodySignature(body, headers['x-wc-webhook-signature']?.toString(), secret),
    topicOf: (_, headers) => headers['x-wc-webhook-topic']?.toString(),
    topics: ['order.created', 'order.updated'],
  },
  stripe: {
    isSigned: (body, headers, secret) => hasStripeSignature(body, headers['stripe-signature']?.toString(), secret),
    topicOf: (body) => new JsonFields(parseBody(body)).text('type'),
    topics: ['payment_intent.succeeded'],
  },
};

/** WooCommerce sends this, unsigned, when a webhook is saved, and wants exactly 200. */
export function isPing(source: InboundSource, body: Buffer): boolean {
  return source === 'woocommerce' && body.length < 40 && /^webhook_id=\d+$/.test(body.toString());
}

export function parseBody(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}
