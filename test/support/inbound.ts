import { createHmac } from 'node:crypto';
import type { Api } from './api.ts';

export const inbound = {
  shopify: { secret: 'shopify-test-secret' },
  woocommerce: { secret: 'woocommerce-test-secret' },
  stripe: { secret: 'whsec_stripe-test-secret' },
};

const hmac = (secret: string, text: string) => createHmac('sha256', secret).update(text);

/** Sends a webhook as the service would: signed, and without an API key. */
export function deliver(
  api: Api,
  source: keyof typeof inbound,
  topic: string,
  body: object | string,
  secret = inbound[source].secret,
  route: string = source,
) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const time = Math.floor(Date.now() / 1000);
  const headers = {
    shopify: { 'x-shopify-topic': topic, 'x-shopify-hmac-sha256': hmac(secret, text).digest('base64') },
    woocommerce: { 'x-wc-webhook-topic': topic, 'x-wc-webhook-signature': hmac(secret, text).digest('base64') },
    stripe: { 'stripe-signature': `t=${time},v1=${hmac(secret, `${time}.${text}`).digest('hex')}` },
  };
  return api.post(`/v1/inbound/${route}`, text, { ...headers[source], authorization: '' });
}

export const upload = (api: Api, file: string | Uint8Array, query = '', headers = {}) =>
  api.post(`/v1/imports?${query}`, file, { 'content-type': 'application/octet-stream', ...headers });

export const orderNamed = async (api: Api, reference: string) =>
  (await api.get(`/v1/orders?reference=${encodeURIComponent(reference)}`)).body.data[0];
