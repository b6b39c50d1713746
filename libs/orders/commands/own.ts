import { type Data, type OwnCommand, passGate } from '#state-machine';
import { z } from 'zod';
import { ask, isTransformed, ownCode } from '../gates/ask.ts';
import { inContext, withTransaction } from '../gates/gate-record.ts';
import { checkMemory } from '../gates/memory.ts';
import { copied, type JsonObject, toJsonObject } from '../input/json.ts';
import { Problem } from '../input/problem.ts';
import { bytesOf, commandFields, jsonObjectShape, limits, optional, reports } from '../input/shapes.ts';
import { COMMAND_KEY, ownCommandType } from '../model/event.ts';
import type { Setup } from '../model/setup.ts';
import { toOrder } from '../view.ts';
import type { Command } from './command.ts';

const count = limits.commandBytes;

/** The command's data cannot have these fields, since readers of the event would take them for Waybill's own. */
const RESERVED = ['hooks', 'hook_shipments', 'remembered', 'imported', COMMAND_KEY];

export const ownCommandShape = z.strictObject({
  data: optional(jsonObjectShape.refine((data) => bytesOf(data) <= count, reports('too_large', { count }))).describe(
    "Checked against the command's own fields: see GET /v1/workflows.",
  ),
  ...commandFields,
});

export type OwnCommandInput = z.input<typeof ownCommandShape>;

/**
 * The command that a workflow defines under this name, with `defineCommand`. `isParsed` says that the data is already
 * the output of the workflow's schema, as in a rehearsal, and must not be parsed again.
 */
export function ownCommand(name: string, isParsed = false): Command<z.output<typeof ownCommandShape>> {
  const type = ownCommandType(name);

  function definitionIn({ workflow }: Setup): OwnCommand {
    const own = workflow.ownCommands.get(name);
    if (own) return own;
    const detail = `The order's workflow, version ${workflow.version} of "${workflow.name}", has no command "${name}".`;
    throw new Problem('not_found', detail);
  }

  return {
    name: type,
    shape: ownCommandShape,
    packers: (_data, setup) => definitionIn(setup).packers,

    check({ progress }, _data, _errors, setup) {
      const { from } = definitionIn(setup);
      if (!from || from.includes(progress.state)) return;
      const detail = `The order is ${progress.state}, so ${name} cannot happen. It needs one of: ${from.join(', ')}.`;
      throw Problem.forbiddenBy(progress, detail);
    },

    async askGates(at, { data: sent = {}, occurred_at }, errors, setup) {
      const own = definitionIn(setup);
      const { progress } = at.record;
      let data: JsonObject = {};
      const recordFor = ownCode((parsed: Data) => {
        // The copy for the log is taken before a gate can change the data.
        data = toJsonObject(parsed);
        return withTransaction({ ...parsed, ...inContext(toOrder(at.record), at, setup), data: parsed }, at, own.data);
      });
      errors.merge(
        (await ask(() => passGate(own, copied(sent), recordFor, 'order', isParsed, setup.watchGates))).errors,
      );

      if (bytesOf(data) > count) errors.add('data', 'too_large', { count });
      else checkMemory(progress, [{ step: own, data }], errors);
      for (const key of RESERVED) if (Object.hasOwn(data, key)) errors.add(key, 'exclusion');
      // An erased order stores no personal data, so the command's data would be lost and its hooks would run without
      // it.
      if (progress.erased && Object.keys(data).length > 0) errors.add('base', 'erased');
      return {
        data: { data, occurred_at },
        queue: own.hooks.map((hook) => ({ hook, input: { command: type } })),
        transformed: await isTransformed(own.data, sent, data),
      };
    },

    write(draft, { data = {}, occurred_at }, setup, queue) {
      const { remember } = definitionIn(setup);
      const remembered = remember === undefined ? undefined : { as: remember, actor: draft.sender.actor };
      const personal = Object.keys(data).length > 0 ? data : undefined;
      draft.append({ type, data: { remembered }, personal, occurred_at, queue });
    },
  };
}
