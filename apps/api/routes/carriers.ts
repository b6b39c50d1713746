import { type Engine, pageOf } from '#engine';
import { type Carriers, oneShipment, rateSchema, ratesFor } from '#fulfilment';
import { limits, orderErrors, parcelsOf, Problem, toOrder } from '#orders';
import { z } from 'zod';
import { whileConnected } from '../http/outgoing.ts';
import { integerParameter, listOf, pageQuery, route, type Route, shipmentQuery } from '../http/route.ts';

const carrierReply = z
  .object({
    name: z.string(),
    usual: z.boolean().describe('It takes a shipment for which nothing else was chosen.'),
    services: z.array(z.string()),
    has_rates: z.boolean(),
  })
  .describe('A carrier that `ship_with` can name.');

const rateReply = z.object({ carrier: z.string(), ...rateSchema.shape });

const weights = z.preprocess(
  (text) => (typeof text === 'string' ? text.split(',') : text),
  z.array(integerParameter(1, 70_000)).max(limits.parcels),
);

export function carrierRoutes(
  { store, shipping, business }: Pick<Engine, 'store' | 'shipping' | 'business'>,
  carriers: Carriers,
): Route[] {
  return [
    route({
      name: 'listCarriers',
      method: 'get',
      path: '/v1/carriers',
      role: 'viewer',
      packers: true,
      summary: 'The carriers that `ship_with` can name',
      query: pageQuery,
      reply: listOf(carrierReply),
      handle: ({ query }) =>
        pageOf(
          carriers.all.map((carrier) => ({
            name: carrier.name,
            usual: carrier === carriers.usual,
            services: carrier.services ?? [],
            has_rates: carrier.rates !== undefined,
          })),
          query,
        ),
    }),
    route({
      name: 'listRates',
      method: 'get',
      path: '/v1/orders/{id}/rates',
      role: 'operator',
      packers: true,
      summary: "What a shipment's label would cost",
      description: 'It asks the carriers that give rates, and buys nothing. Choose one with `ship_with`.',
      query: shipmentQuery.extend({
        weights: weights.optional().describe("Each parcel's grams, with commas. By default, the shipment's own."),
        box: z.string().max(64).optional().describe("Each parcel's box. By default, the one that packing would give."),
      }),
      reply: listOf(rateReply),
      async handle({ id, query, res }) {
        const order = oneShipment(toOrder((await store.load(id)).record), query.shipment);
        const { box, weights } = query;
        const sent = weights?.map((weight_grams) => ({ weight_grams, box })) ?? (box ? [{ box }] : undefined);
        const errors = orderErrors();
        const parcels = parcelsOf(order, { shipping, business: business() }, sent, errors);
        if (!errors.isEmpty()) throw Problem.invalid(errors);
        return { data: await ratesFor(carriers, order, parcels, whileConnected(res)), next_cursor: null };
      },
    }),
  ];
}
