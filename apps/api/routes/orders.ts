import { isId, type Orders } from '#engine';
import { eventSchema, type NewOrder, newOrderShape, orderSchema, reports, timeShape } from '#orders';
import { z } from 'zod';
import { dryRunQuery, flagParameter, integerParameter, listOf, pageQuery, route, type Route } from '../http/route.ts';

export const orderFilters = z.strictObject({
  state: z.string().optional(),
  workflow: z.string().optional(),
  reference: z.string().optional(),
  q: z
    .string()
    .max(255)
    .optional()
    .describe(
      "Beginnings of words in the order, or its id, e-mail address, phone number, a payment's reference or the end of its own.",
    ),
  finished: flagParameter.optional().describe('`false` gives the open orders.'),
  needs_attention: flagParameter.optional(),
  balance: z
    .enum(['to_collect', 'to_refund'])
    .optional()
    .describe('`to_collect`: past `placed`, with a balance above 0. `to_refund`: below 0.'),
  shipping_method: z.string().max(255).optional().describe('The whole name, in any case.'),
  shop: z.string().max(255).optional().describe("A shop's name."),
  warehouse: z.string().max(255).optional().describe('It has a shipment there.'),
  tag: z.string().max(255).optional().describe("One of the order's tags, in any case."),
  held: flagParameter.optional(),
  late: flagParameter.optional().describe('It has goods that have yet to leave, and `ship_by` has passed.'),
  placed_from: timeShape.optional().describe('The earliest `created_at`, included.'),
  placed_to: timeShape.optional().describe('The latest `created_at`, included.'),
});

const ids = z
  .string()
  .transform((list) => list.split(','))
  .refine((list) => list.every(isId), reports('not_a_uuid'));

export function orderRoutes(orders: Orders): Route[] {
  return [
    route({
      name: 'placeOrder',
      method: 'post',
      path: '/v1/orders',
      role: 'operator',
      summary: 'Place an order',
      query: dryRunQuery,
      body: newOrderShape.meta({
        example: { currency: 'EUR', lines: [{ name: 'Teapot', quantity: 1, unit_price: 2400 }] },
      }),
      status: 201,
      reply: orderSchema,
      async handle({ body, call, req, res }) {
        const order = await orders.place(body as NewOrder, call);
        if (!call.dryRun) res.setHeader('Location', `${req.baseUrl}/v1/orders/${order.id}`);
        return order;
      },
    }),
    route({
      name: 'listOrders',
      method: 'get',
      path: '/v1/orders',
      role: 'viewer',
      packers: true,
      summary: 'List and search orders',
      query: pageQuery.extend(orderFilters.shape).extend({
        ids: ids.optional().describe('Order ids, with commas between them.'),
        sort: z
          .enum(['newest', 'oldest', 'placed'])
          .optional()
          .describe('By default `newest`, the last added first. `placed` goes by `created_at`, the latest first.'),
      }),
      reply: listOf(orderSchema),
      handle: ({ query, inTurn }) => inTurn(() => orders.list(query)),
    }),
    route({
      name: 'getOrder',
      method: 'get',
      path: '/v1/orders/{id}',
      role: 'viewer',
      packers: true,
      summary: 'Read an order, as it is or as it was',
      query: z.strictObject({
        version: integerParameter(1, Number.MAX_SAFE_INTEGER)
          .optional()
          .describe('As it was at the end of this version.'),
        at: timeShape.optional().describe('With the events recorded up to this time.'),
      }),
      reply: orderSchema,
      handle: ({ id, query, inTurn, call }) =>
        query.version === undefined && query.at === undefined
          ? orders.get(id, call)
          : inTurn(() => orders.get(id, query)),
    }),

    route({
      name: 'listOrderEvents',
      method: 'get',
      path: '/v1/orders/{id}/events',
      role: 'viewer',
      packers: true,
      summary: "One order's events, oldest first",
      query: pageQuery,
      reply: listOf(eventSchema),
      handle: ({ id, query, inTurn }) => inTurn(() => orders.events(id, query)),
    }),
  ];
}
