import { type HookSet, hooksOf, pageOf, type WorkflowSet } from '#engine';
import { isBuiltInHook, isForPackers, shipmentOf } from '#orders';
import type { Transition, Workflow } from '#state-machine';
import { z } from 'zod';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';
import { jsonObject } from './replies.ts';

const names = z.array(z.string());
const data = jsonObject.nullable().describe("The JSON Schema of the command's `data`.");
const packers = z.boolean().optional().describe('A packer may send it.');

const workflowReply = z
  .object({
    name: z.string(),
    version: z.int(),
    current: z.boolean().describe('New orders get this version.'),
    initial: z.string(),
    states: names,
    final: names,
    transitions: z.array(
      z.object({
        event: z.string(),
        from: z.string(),
        to: z.string(),
        back: z.boolean().describe('It returns to the state that the order left, as `resume` does.'),
        conditional: z.boolean().describe('Taken only when its `if` holds.'),
        gates: names,
        hooks: names,
        data,
        packers,
      }),
    ),
    meanings: z
      .record(z.string(), names)
      .describe('The states that it declares each meaning for, such as `shipments_begin`.'),
    commands: z
      .array(z.object({ command: z.string(), gates: names, hooks: names }))
      .describe('Its own gates and hooks on commands other than transitions.'),
    own_commands: z
      .array(
        z.object({
          name: z.string(),
          from: names.nullable().describe('Null for every state.'),
          gates: names,
          hooks: names,
          data,
          packers,
        }),
      )
      .describe('Those that it defines itself.'),
    hook_options: z
      .array(
        z.object({
          hook: z.string(),
          built_in: z.boolean().describe("It has a built-in hook's name, even if a team has replaced its code."),
          once: z.boolean().describe('It does not run again once it has succeeded, as after a reship.'),
          per_shipment: z.boolean(),
        }),
      )
      .describe('Each hook that its transitions and commands name.'),
    deadlines: z.array(z.object({ state: z.string(), after_seconds: z.number(), event: z.string() })),
  })
  .meta({ id: 'Workflow' });

export function workflowRoutes(workflows: WorkflowSet, hooks: HookSet): Route[] {
  let described: object[] | undefined;
  return [
    route({
      name: 'listWorkflows',
      method: 'get',
      path: '/v1/workflows',
      role: 'viewer',
      packers: true,
      summary: 'Each workflow and version',
      query: pageQuery,
      reply: listOf(workflowReply),
      handle({ query }) {
        described ??= workflows.all.map((workflow) => ({
          ...describe(workflow, workflows.current(workflow.name) === workflow),
          hook_options: hooksOf(workflow).map((hook) => optionsOf(hook, hooks)),
        }));
        return pageOf(described, query);
      },
    }),
  ];
}

function describe(workflow: Workflow, current: boolean): object {
  const { name, version, initial, states, finalStates: final, meanings } = workflow;
  const transitions = workflow.transitions.map((transition) => {
    const { event, from, to, back, gates, hooks } = transition;
    return {
      event,
      from,
      to,
      back,
      conditional: Boolean(transition.if),
      gates: gates.names,
      hooks,
      data: dataSchemaOf(transition),
      packers: isForPackers(workflow, transition),
    };
  });
  const deadlines = states.flatMap((state) => {
    const deadline = workflow.deadline(state);
    return deadline ? { state, after_seconds: deadline.afterMs / 1000, event: deadline.event } : [];
  });
  const commands = Object.entries(workflow.commands).map(([command, one]) => ({
    command,
    gates: one?.gates.names,
    hooks: one?.hooks,
  }));
  const own_commands = [...workflow.ownCommands.values()].map((one) => ({
    name: one.name,
    from: one.from ?? null,
    gates: one.gates.names,
    hooks: one.hooks,
    data: dataSchemaOf(one),
    packers: one.packers,
  }));
  return { name, version, current, initial, states, final, transitions, meanings, commands, own_commands, deadlines };
}

function optionsOf(hook: string, hooks: HookSet): object {
  const { once = false, perShipment = false } = hooks.get(hook) ?? {};
  return { hook, built_in: isBuiltInHook(hook), once, per_shipment: perShipment || shipmentOf({ hook }) !== undefined };
}

interface Describing {
  jsonSchema?: { input(options: { target: string; libraryOptions: object }): Record<string, unknown> };
}

/**
 * The JSON Schema of a command's `data`. A schema without Standard JSON Schema is shown as any object, but still checks
 * the data.
 */
export function dataSchemaOf({ data }: Pick<Transition, 'data'>): object | null {
  if (!data) return null;
  try {
    const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
    const schema = (data['~standard'] as Describing).jsonSchema?.input(options);
    return schema ? { ...schema, $schema: undefined } : { type: 'object' };
  } catch {
    return { type: 'object' };
  }
}
