import { benchLimits, reportBench, type Sql } from '#db';
import { parse } from '#orders';
import { z } from 'zod';
import { route, type Route } from '../http/route.ts';

const reportShape = z.strictObject({
  id: z
    .string()
    .regex(/^[\w-]{1,40}$/)
    .describe("Tells this bench from the caller's others."),
  shipment: z
    .strictObject({ order_id: z.guid().toLowerCase(), number: z.int().min(1) })
    .optional()
    .describe('Left out when the bench is empty.'),
});

export function benchRoutes(sql: Sql): Route[] {
  return [
    route({
      name: 'reportBench',
      method: 'post',
      path: '/v1/benches',
      role: 'operator',
      packers: true,
      summary: 'Say which shipment a packing bench has open, and learn who else has',
      description: `A report counts for ${benchLimits.seconds} seconds, and those of the latest ${benchLimits.benches} benches are kept. It writes no event and locks nothing.`,
      body: reportShape,
      reply: z.object({ others: z.array(z.string()).describe('The actors at other benches that have it open.') }),
      async handle({ body, caller: { actor } }) {
        const { id, shipment } = parse(reportShape, body);
        const key = shipment && `${shipment.order_id}/${shipment.number}`;
        return { others: await reportBench(sql, { actor, id, shipment: key }) };
      },
    }),
  ];
}
