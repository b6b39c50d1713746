import { isId } from '#engine';
import { reports, settingNameShape } from '#orders';
import { type Inbound, inboundDeliverySchema, inboundSources, type Sender } from '#shops';
import type { Request } from 'express';
import { z } from 'zod';
import { readUnkeyed } from '../http/body.ts';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

/** Shopify spends about 2 kB on a line, and an order may have 2,000. */
const LARGEST_BODY_BYTES = 8 * 1024 * 1024;
const NAMES = { shopify: 'Shopify', woocommerce: 'WooCommerce', stripe: 'Stripe' };

const { status } = inboundDeliverySchema.shape;

export function inboundRoutes(inbound: Inbound): Route[] {
  const receiving = (name: string, path: string, from: string, sender: (req: Request) => Promise<Sender>): Route =>
    route({
      name,
      method: 'post',
      path: `/v1/inbound/${path}`,
      role: 'public',
      summary: `Receive a signed webhook from ${from}`,
      description:
        'A wrong signature gets 401. A signed delivery is stored and gets 200, even if it cannot be applied.',
      body: { types: ['application/json'] },
      reply: z.object({ id: z.uuid().nullable(), status: z.enum([...status.options, 'ignored']) }),
      async handle({ req, call }) {
        const known = await sender(req);
        // An app that mounts the router may have kept the raw body with `express.raw`.
        const body = Buffer.isBuffer(req.body) ? req.body : await readUnkeyed(req, LARGEST_BODY_BYTES);
        return inbound.receive(known, body, req.headers, call.requestId);
      },
    });
  return [
    ...inboundSources.map((source) =>
      receiving(`receive${NAMES[source]}`, source, NAMES[source], () => inbound.service(source)),
    ),
    receiving('receiveShop', 'shops/{name}', 'a shop', (req) => inbound.shop(String(req.params.name))),
    route({
      name: 'listInboundDeliveries',
      method: 'get',
      path: '/v1/inbound-deliveries',
      role: 'viewer',
      summary: 'Webhooks from shops and Stripe, newest first',
      description: 'Those with the status `failed` need attention.',
      query: pageQuery.extend({
        status: status.optional(),
        shop: settingNameShape.optional(),
        order_id: z.string().refine(isId, reports('not_a_uuid')).optional(),
      }),
      reply: listOf(inboundDeliverySchema),
      handle: ({ query }) => inbound.list(query),
    }),
    route({
      name: 'getInboundDelivery',
      method: 'get',
      path: '/v1/inbound-deliveries/{id}',
      role: 'viewer',
      summary: 'Read an inbound delivery, with its body',
      reply: inboundDeliverySchema.extend({ body: z.string().nullable() }),
      handle: ({ id, inTurn }) => inTurn(() => inbound.get(id)),
    }),
    route({
      name: 'applyInboundDelivery',
      method: 'post',
      path: '/v1/inbound-deliveries/{id}/apply',
      role: 'operator',
      summary: 'Apply an inbound delivery again',
      description: "This also undoes a dismissal. The reply's `status` and `error` say what came of it.",
      reply: inboundDeliverySchema,
      handle: ({ id, call }) => inbound.apply(id, call),
    }),
    route({
      name: 'dismissInboundDelivery',
      method: 'post',
      path: '/v1/inbound-deliveries/{id}/dismiss',
      role: 'operator',
      summary: 'Give up a failed inbound delivery',
      description: 'It is kept, and applying it undoes this. Should its order still come, that order needs attention.',
      reply: inboundDeliverySchema,
      handle: ({ id, call }) => inbound.dismiss(id, call),
    }),
    route({
      name: 'eraseInboundDelivery',
      method: 'post',
      path: '/v1/inbound-deliveries/{id}/erase',
      role: 'admin',
      summary: 'Erase the body of a dismissed delivery that has no order',
      reply: inboundDeliverySchema,
      handle: ({ id }) => inbound.erase(id),
    }),
  ];
}
