import {
  type Engine,
  type NewRule,
  pageOf,
  rehearseRule,
  type Resources,
  ruleRehearsalSchema,
  ruleType,
} from '#engine';
import { FIELD_TYPES, OPS, OPS_OF, type Rule } from '#orders';
import { z } from 'zod';
import { integerParameter, listOf, pageQuery, route, type Route } from '../http/route.ts';
import { resourceRoutes } from './resources.ts';

const fields = [...FIELD_TYPES].map(([field, type]) => ({ field, type, ops: OPS_OF[type] }));

const fieldSchema = z.object({
  field: z.string().describe('A `*` stands for a name of your own, as in `metadata.channel`.'),
  type: z.enum(Object.keys(OPS_OF)),
  ops: z.array(z.enum(OPS)),
});

export function ruleRoutes(engine: Pick<Engine, 'database' | 'business'>, rules: Resources<Rule, NewRule>): Route[] {
  return [
    ...resourceRoutes(ruleType, rules, { role: 'viewer' }),
    route({
      name: 'rehearseRule',
      method: 'post',
      path: '/v1/rules/rehearse',
      role: 'operator',
      summary: 'See which of the latest orders a rule would have acted on',
      description: 'It takes a new rule, or the `name` of a saved one with any changes. It writes nothing.',
      query: z.strictObject({
        limit: integerParameter(1, 5000).optional().describe('How many orders to look at. 500 by default.'),
      }),
      body: ruleType.shape.extend({ position: z.int() }).partial(),
      reply: ruleRehearsalSchema,
      handle: ({ body, query, inTurn }) => inTurn(() => rehearseRule(engine, rules, body as object, query)),
    }),
    route({
      name: 'listRuleFields',
      method: 'get',
      path: '/v1/rule-fields',
      role: 'viewer',
      summary: "The fields that a rule's conditions can ask about",
      query: pageQuery,
      reply: listOf(fieldSchema),
      handle: ({ query }) => pageOf(fields, query),
    }),
  ];
}
