import {
  type BulkCommand,
  type BulkResult,
  type CommandParts,
  loggable,
  type Logger,
  type Orders,
  pageOf,
  transitionInParts,
} from '#engine';
import { commandShape, list, orderErrors, orderSchema, Problem, type TransitionCommand } from '#orders';
import type { Workflow } from '#state-machine';
import { addSchemaIssues } from '#validation';
import { z } from 'zod';
import { sendList } from '../http/long-list.ts';
import { problemDocument, translate } from '../http/reply.ts';
import { dryRunQuery, listOf, pageQuery, route, type Route, shipmentQuery } from '../http/route.ts';
import { errorsReply, problemReply } from './replies.ts';
import { dataSchemaOf } from './workflows.ts';

const MOST_COMMANDS = 1000;
const bulkShape = z.strictObject({ commands: list(z.unknown(), MOST_COMMANDS) });

export function transitionRoutes(engine: CommandParts & { orders: Orders; logger: Logger }): Route[] {
  const { orders, workflows, logger } = engine;
  const command = documentedCommand(workflows.all);
  return [
    route({
      name: 'transitionOrder',
      method: 'post',
      path: '/v1/orders/{id}/transitions',
      role: 'operator',
      packers: true,
      summary: 'Move an order',
      description:
        '`advance_order` moves one step from wherever the order is. Send `to` or `expected_version` with it.',
      query: dryRunQuery,
      body: command,
      reply: orderSchema,
      handle: ({ id, body, call }) => orders.transition(id, body as TransitionCommand, call),
    }),
    route({
      name: 'listNextTransitions',
      method: 'get',
      path: '/v1/orders/{id}/transitions',
      role: 'viewer',
      packers: true,
      summary: 'What can happen next, and why not',
      description: 'Each transition is judged without `data`, so its errors include the fields that it needs.',
      query: pageQuery.extend(shipmentQuery.shape),
      reply: listOf(
        z
          .object({ event: z.string(), to: z.string(), allowed: z.boolean(), ...errorsReply.shape })
          .describe('What the gate of a transition says to a command without data.'),
      ),
      async handle({ id, query, call, req, res }) {
        const next = await orders.next(id, query, call);
        return pageOf(
          next.map(({ errors, ...rest }) => ({ ...rest, ...translate(errors, req, res).report() })),
          query,
        );
      },
    }),
    route({
      name: 'transitionOrders',
      method: 'post',
      path: '/v1/transitions',
      role: 'operator',
      packers: true,
      summary: 'Move many orders',
      description: 'Each command succeeds or fails by itself. Those of one order run in the order given.',
      query: dryRunQuery,
      body: z.strictObject({ commands: z.array(command.extend({ order_id: z.string() })).max(MOST_COMMANDS) }),
      reply: listOf(z.object({ status: z.int(), order: orderSchema.optional(), problem: problemReply.optional() })),
      async handle({ body, call, req, res }) {
        const present = ({ order, problem }: BulkResult): object => {
          if (!problem) return { status: 200, order };
          if (problem.cause)
            logger.error({ request_id: call.requestId, error: loggable(problem.cause) }, 'command failed');
          return { status: problem.status, problem: problemDocument(problem, req, res) };
        };
        const commands = commandsIn(body);
        await sendList(res, commands.length, transitionInParts(engine, commands, call), present);
      },
    }),
  ];
}

/** Checks only the list. A mistake inside one command is reported in that command's result. */
function commandsIn(body: unknown): BulkCommand[] {
  const { data, error } = bulkShape.safeParse(body);
  if (data) return data.commands as BulkCommand[];
  const errors = orderErrors();
  addSchemaIssues(errors, error.issues, body);
  throw Problem.invalid(errors);
}

/** The command's shape, with the events, states and data of the workflows that this process runs. */
function documentedCommand(workflows: readonly Workflow[]): z.ZodObject {
  const transitions = workflows.flatMap((workflow) => workflow.transitions);
  const schemas = transitions.flatMap((transition) => {
    const schema = dataSchemaOf(transition);
    return schema
      ? JSON.stringify({ title: `${transition.event}${transition.back ? '' : ` to ${transition.to}`}`, ...schema })
      : [];
  });
  const anyOf = [...[...new Set(schemas)].map((schema) => JSON.parse(schema) as object), { type: 'null' }];
  return commandShape.extend({
    event: z.enum([...new Set(workflows.flatMap(({ events }) => events))]),
    to: z
      .enum([...new Set(workflows.flatMap(({ states }) => states))])
      .nullish()
      .describe(commandShape.shape.to.description ?? ''),
    data: z
      .unknown()
      .meta({ anyOf: [...anyOf, { title: 'no data', type: 'object', maxProperties: 0 }] })
      .optional(),
  });
}
