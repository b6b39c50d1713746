import { orderSchema } from '#orders';
import { type Engine, type Overview, readOverview, verificationSchema } from '#engine';
import { z } from 'zod';
import { dryRunQuery, route, type Route } from '../http/route.ts';

const stateReply = z.object({
  state: z.string(),
  count: z.int().describe('The orders that are in it now.'),
  exits: z.int().describe('The stays in it that have ended.'),
  average_seconds: z.number().nullable().describe('The mean length of those stays.'),
});

const outstandingReply = z.object({
  count: z.int(),
  sums: z
    .array(z.object({ currency: z.string(), amount: z.int() }))
    .nullable()
    .describe('For each currency, above 0. Null when the orders are over 500, or too large, to add up cheaply.'),
});

const overviewReply = z
  .object({
    workflows: z.array(z.object({ name: z.string(), states: z.array(stateReply) })),
    shipments: z
      .array(z.object({ warehouse: z.string(), state: z.string(), count: z.int() }))
      .optional()
      .describe('The shipments of each warehouse and state that has any.'),
    late: z.int().optional().describe('The orders of the filter `late=true`.'),
    held: z.int().optional().describe('The orders of the filter `held=true`.'),
    needs_attention: z.int(),
    damaged_orders: z
      .int()
      .optional()
      .describe('Orders in which damage has been found. They count as needing attention.'),
    unread_orders: z
      .int()
      .optional()
      .describe('Orders that a shop sent and that could not be taken in. They count as needing attention.'),
    failing_shops: z
      .array(z.object({ shop: z.string().optional(), source: z.string(), reason: z.string() }))
      .optional()
      .describe('Connected shops whose last poll failed, so that their orders may be missing.'),
    hooks: z.object({ pending: z.int(), running: z.int(), dead: z.int() }),
    to_collect: outstandingReply.optional().describe('The orders of the filter `balance=to_collect`.'),
    to_refund: outstandingReply.optional().describe('The orders of the filter `balance=to_refund`.'),
  })
  .meta({ id: 'Overview' }) satisfies z.ZodType<Overview>;

export function logRoutes(engine: Pick<Engine, 'orders' | 'database' | 'workflows'>): Route[] {
  return [
    route({
      name: 'getOverview',
      method: 'get',
      path: '/v1/overview',
      role: 'viewer',
      summary: 'How many orders are in each state, how long they stay, and what needs attention',
      reply: overviewReply,
      handle: ({ inTurn }) => inTurn(() => readOverview(engine)),
    }),
    route({
      name: 'verifyOrder',
      method: 'get',
      path: '/v1/orders/{id}/verify',
      role: 'viewer',
      packers: true,
      summary: "Whether an order's history is as it was written",
      reply: verificationSchema,
      handle: ({ id, inTurn }) => inTurn(() => engine.orders.verify(id)),
    }),
    route({
      name: 'eraseOrder',
      method: 'post',
      path: '/v1/orders/{id}/erase',
      role: 'admin',
      summary: "Erase a finished order's personal data",
      description: 'It cannot be undone. The log still verifies, and the ledger keeps its entries.',
      query: dryRunQuery,
      reply: orderSchema,
      handle: ({ id, call }) => engine.orders.erase(id, call),
    }),
  ];
}
