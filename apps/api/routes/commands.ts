import type { Call, Orders } from '#engine';
import {
  type Command,
  commands,
  type Order,
  orderSchema,
  type OwnCommandInput,
  ownCommandShape,
  type Reached,
} from '#orders';
import type { Workflow } from '#state-machine';
import { z } from 'zod';
import { dryRunQuery, route, type Route } from '../http/route.ts';
import { dataSchemaOf } from './workflows.ts';

const common = { role: 'operator', query: dryRunQuery, reply: orderSchema } as const;

/** A route for each built-in command, and one for a team's own. The engine checks their bodies. */
export function commandRoutes(orders: Orders, workflows: readonly Workflow[]): Route[] {
  return [
    ...Object.values<Command & Reached>(commands).map((command) => builtInRoute(orders, command)),
    route({
      ...common,
      name: 'sendCommand',
      // The order's workflow says which of them a packer may send.
      packers: true,
      method: 'post',
      path: '/v1/orders/{id}/commands/{name}',
      summary: "Send one of the workflow's own commands",
      description: 'It writes the event `command.<name>`, and changes no state. GET /v1/workflows lists the names.',
      body: documentedOwnCommand(workflows),
      mayLackBody: true,
      handle: ({ id, body, call, req }) => orders.command(id, String(req.params.name), body as OwnCommandInput, call),
    }),
  ];
}

function builtInRoute(orders: Orders, command: Command & Reached): Route {
  const { method, part, summary, description, shape } = command;
  const { name, method: verb = 'post', path } = command.route;
  const body = part ? (shape as unknown as z.ZodObject).omit<Record<never, true>>({ [part]: true }) : shape;
  const send = Reflect.get(orders, method) as (...input: [string, ...unknown[], Call]) => Promise<Order>;
  return route({
    ...common,
    name,
    method: verb,
    packers: command.packers !== undefined,
    path: `/v1/orders/{id}${path}`,
    summary,
    description,
    body,
    mayLackBody: part && body.safeParse({}).success,
    handle({ id, body, call, req }) {
      const number = /^\d{1,9}$/.test(String(req.params.number)) ? Number(req.params.number) : NaN;
      return part ? send(id, number, body, call) : send(id, body, call);
    },
  });
}

/** The body's shape, with the data of each command that this process knows, under the command's name. */
function documentedOwnCommand(workflows: readonly Workflow[]): z.ZodType {
  const own = workflows.flatMap(({ ownCommands }) => [...ownCommands.values()]);
  const schemas = own.map((one) => JSON.stringify({ ...(dataSchemaOf(one) ?? { type: 'object' }), title: one.name }));
  if (schemas.length === 0) return ownCommandShape;
  const anyOf = [...[...new Set(schemas)].map((schema) => JSON.parse(schema) as object), { type: 'null' }];
  return ownCommandShape.extend({ data: z.unknown().meta({ anyOf }).optional() });
}
