import { failureKinds } from '#db';
import {
  type Engine,
  longestWaitsSchema,
  type Overview,
  projectionStatusSchema,
  readLongestWaits,
  readOverview,
  readStateTimes,
  stateTimesFilter,
  stateTimesSchema,
} from '#engine';
import { z } from 'zod';
import { integerParameter, route, type Route } from '../http/route.ts';

const failureReply = z.object({
  kind: z.enum(failureKinds),
  count: z.int(),
  name: z.string().nullable().describe("The hook's name, or the sender of inbound deliveries."),
  order_id: z.guid().nullable().describe('One of the orders that it concerns.'),
});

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
    failures: z.array(failureReply).optional().describe('The other background work that is going wrong.'),
    projections: z.array(projectionStatusSchema).optional(),
    hooks: z.object({ pending: z.int(), running: z.int(), dead: z.int() }),
    to_collect: outstandingReply.optional().describe('The orders of the filter `balance=to_collect`.'),
    to_refund: outstandingReply.optional().describe('The orders of the filter `balance=to_refund`.'),
  })
  .meta({ id: 'Overview' }) satisfies z.ZodType<Overview>;

export function overviewRoutes(engine: Engine): Route[] {
  const name = z.string().max(255).optional();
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
      name: 'getStateTimes',
      method: 'get',
      path: '/v1/overview/times',
      role: 'viewer',
      summary: 'How long orders stayed in each state, in a range of days',
      description: 'A stay counts on the day when it ended. Imported history and stays of over a year are left out.',
      query: stateTimesFilter,
      reply: stateTimesSchema,
      handle: ({ query, inTurn }) => inTurn(() => readStateTimes(engine, query)),
    }),
    route({
      name: 'getLongestWaits',
      method: 'get',
      path: '/v1/overview/waits',
      role: 'viewer',
      summary: 'The unfinished shipments that have been in their state longest',
      query: z.strictObject({
        workflow: name,
        state: name,
        shop: name,
        warehouse: name,
        limit: integerParameter(1, 100).optional().describe('10 by default.'),
      }),
      reply: longestWaitsSchema,
      handle: ({ query, inTurn }) => inTurn(() => readLongestWaits(engine, query)),
    }),
  ];
}
