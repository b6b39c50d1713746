import { listedShipmentSchema, pageOf, type Shipments } from '#engine';
import { z } from 'zod';
import { flagParameter, listOf, pageQuery, route, type Route } from '../http/route.ts';
import { orderFilters } from './orders.ts';

export function shipmentRoutes(shipments: Shipments): Route[] {
  const { state, shop, tag, shipping_method } = orderFilters.shape;
  return [
    route({
      name: 'listShipments',
      method: 'get',
      path: '/v1/shipments',
      role: 'viewer',
      packers: true,
      summary: 'List shipments',
      description: 'Those with priority come first, then the earliest `ship_by`, then the oldest order.',
      query: pageQuery.extend({
        state,
        finished: flagParameter.optional().describe('`false` gives those that are in no final state.'),
        warehouse: z.string().max(255).optional(),
        carrier: z.string().max(255).optional().describe('Who carries it, in any case.'),
        shop,
        tag,
        shipping_method,
        held: flagParameter.optional().describe('It has yet to leave, and its order has a hold.'),
        late: flagParameter.optional().describe('It has goods that have yet to leave, and `ship_by` has passed.'),
      }),
      reply: listOf(listedShipmentSchema),
      handle: ({ query, inTurn }) => inTurn(() => shipments.list(query)),
    }),
    route({
      name: 'listShippingMethods',
      method: 'get',
      path: '/v1/shipping-methods',
      role: 'viewer',
      packers: true,
      summary: 'The shipping methods of the latest 1,000 orders in each state',
      query: pageQuery,
      reply: listOf(z.object({ name: z.string() })),
      async handle({ query, inTurn }) {
        const names = await inTurn(() => shipments.shippingMethods());
        return pageOf(
          names.map((name) => ({ name })),
          query,
        );
      },
    }),
  ];
}
