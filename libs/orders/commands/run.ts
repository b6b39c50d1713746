import { validate } from '#state-machine';
import type { Errors } from '#validation';
import type { Draft } from '../draft/draft.ts';
import { hooksOn } from '../draft/hook-plans.ts';
import { ask } from '../gates/ask.ts';
import { inContext, withTransaction } from '../gates/gate-record.ts';
import { asJson } from '../input/json.ts';
import { orderErrors, Problem } from '../input/problem.ts';
import { checkVersion } from '../model/conflicts.ts';
import { ownCommandIn } from '../model/event.ts';
import { merged } from '../model/merged.ts';
import type { Order } from '../model/order.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import { notForPackers } from '../model/sender.ts';
import type { CommandContext, Setup } from '../model/setup.ts';
import { rerunRules } from '../rules/apply.ts';
import { toOrder } from '../view.ts';
import type { Command, Passed, Versioned } from './command.ts';

/** Checks a command, asks the workflow's gates, and writes its events to the draft. Throws a `Problem`. */
export async function runCommand<Checked extends Versioned>(
  draft: Draft,
  command: Command<Checked>,
  sent: Checked,
  setup: Setup,
): Promise<void> {
  const passed = await judgeCommand(draft, command, sent, setup);
  draft.notices.push(...(command.notices?.(draft.record, sent) ?? []));
  if (!passed) return;
  const { data, queue, transformed } = passed;
  draft.accept({ name: command.name, input: data, transformed });
  write(draft, command, data, setup, queue);
}

/** As `runCommand`, but writes nothing. Returns undefined if the command is a repeat. */
export async function judgeCommand<Checked extends Versioned>(
  at: CommandContext,
  command: Command<Checked>,
  sent: Checked,
  setup: Setup,
): Promise<Passed<Checked> | undefined> {
  const { name, packers } = command;
  if (at.sender.role === 'packer' && packers !== true && !packers?.(sent, setup))
    throw notForPackers(`send this "${ownCommandIn(name) ?? name}" command`);
  const checked = check(at, command, sent, setup);
  if (!checked) return undefined;
  const { data, errors } = checked;
  const passed = await (command.askGates?.(at, data, errors, setup) ?? askGates(at, command, data, errors, setup));
  if (!errors.isEmpty()) throw Problem.invalid(errors);
  return passed;
}

/** As `runCommand`, for what has happened already: the workflow's gates are not asked, and its hooks are not queued. */
export function recordCommand<Checked extends Versioned>(
  draft: Draft,
  command: Command<Checked>,
  sent: Checked,
  setup: Setup,
): void {
  const checked = check(draft, command, sent, setup);
  if (!checked) return;
  const { data, errors } = checked;
  if (!errors.isEmpty()) throw Problem.invalid(errors);
  draft.accept({ name: command.name, input: data, ungated: true });
  write(draft, command, data, setup, []);
}

function write<Checked extends Versioned>(
  draft: Draft,
  command: Command<Checked>,
  data: Checked,
  setup: Setup,
  queue: WantedHook[],
): void {
  const before = draft.record;
  command.write(draft, data, setup, queue);
  rerunRules(draft, setup, before);
}

/**
 * Runs the command's own check, and fills in its defaults if it passes. Returns undefined if the command is a repeat.
 */
function check<Checked extends Versioned>(
  { record, now }: CommandContext,
  command: Command<Checked>,
  sent: Checked,
  setup: Setup,
): { data: Checked; errors: Errors } | undefined {
  checkVersion(record.progress, sent.expected_version);
  if (command.isRepeat?.(record, sent)) return undefined;
  const errors = orderErrors(sent);
  command.check(record, sent, errors, setup, now);
  if (!errors.isEmpty()) return { data: sent, errors };
  return { data: { ...(command.complete?.(record, sent, setup) ?? sent), expected_version: undefined }, errors };
}

async function askGates<Checked extends Versioned>(
  at: CommandContext,
  command: Command<Checked>,
  data: Checked,
  errors: Errors,
  setup: Setup,
): Promise<Passed<Checked>> {
  const queue: WantedHook[] = [];
  for (const [name, its] of Object.entries({ [command.name]: data, ...command.brings?.(at.record, data) })) {
    if (its === undefined || !setup.workflow.commands[name]) continue;
    const order = toOrder(at.record);
    await passGates(at, name, command.seenAs?.(order, data) ?? order, its, errors, setup);
    queue.push(...hooksOn(name, setup));
  }
  return { data, queue };
}

/**
 * Asks the workflow's gates on a built-in command, and adds their reasons to `errors`. Gates get a copy of the data.
 */
export async function passGates(
  at: CommandContext,
  name: string,
  order: Order,
  data: object,
  errors: Errors,
  setup: Setup,
): Promise<void> {
  const record = withTransaction(merged(inContext(order, at, setup), { data: asJson(data) }), at);
  try {
    const gates = setup.workflow.commands[name]?.gates;
    for (const error of await ask(() => validate(gates, record, errors.model, setup.watchGates))) errors.import(error);
  } catch (error) {
    // A gate may throw on data that is refused anyway, such as a line that does not exist. The refusal is more useful.
    if (errors.isEmpty()) throw error;
  }
}
