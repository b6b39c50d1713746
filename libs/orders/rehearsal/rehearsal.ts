import type { Workflow } from '#state-machine';
import { commandRecordedAs } from '../commands/list.ts';
import { judgePlacing } from '../commands/place.ts';
import { judgeCommand } from '../commands/run.ts';
import { replay } from '../events/evolve.ts';
import { isTransition, movesIn } from '../events/list.ts';
import { type Entry, ownCommandIn } from '../model/event.ts';
import type { CheckedCommand } from '../model/facts.ts';
import { merged } from '../model/merged.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Role } from '../model/sender.ts';
import type { CommandContext, Setup, ShippingSettings } from '../model/setup.ts';
import { hasSeveral } from '../shipments/lookup.ts';
import { judgeTransition } from '../transitions/transition.ts';
import { commandOfOldEvents, roleInOldEvent } from './unrecorded.ts';

/** A recorded command, ready to be put to a workflow again. */
export interface Rehearsed {
  /** The command's name or, for a transition, its event. */
  name: string;
  /** The sender's role. Undefined if an earlier release did not record it. */
  role?: Role | null;
  /** Returns a message if the command would now lead to another state. Throws the `Problem` that would refuse it. */
  run(at: Omit<CommandContext, 'record'>, setup: Setup): Promise<string | undefined>;
}

/**
 * False for the events of hooks, late labels, deliveries and refused deadlines. Such an event has the version of the
 * command before it, but is no part of that command.
 */
export const isOfCommand = ({ type }: Pick<Entry, 'type'>): boolean =>
  !/^(hook|inbound|deadline)\./.test(type) && type !== 'label.void_requested';

/** The command that wrote one version's events. Undefined for a command that no gate judged, such as an upgrade. */
export function toRehearse(
  id: string,
  before: OrderRecord | undefined,
  entries: [Entry, ...Entry[]],
  shipping: ShippingSettings,
): Rehearsed | undefined {
  const [first] = entries;
  const recorded = first.command ?? commandOfOldEvents(before, entries, shipping);
  if (!recorded || recorded.ungated) return undefined;
  const role = first.command ? (first.command.role ?? null) : roleInOldEvent(first);
  const input = recorded.input ?? {};

  if (!before) {
    const record = replay(id, entries) as OrderRecord;
    const run: Rehearsed['run'] = async (at, setup) => {
      await judgePlacing({ ...at, record }, setup);
      return otherDestination(setup.workflow.initial, record.progress.state);
    };
    return { name: recorded.name, role, run };
  }

  const command = commandRecordedAs(recorded);
  if (command) {
    const run: Rehearsed['run'] = async (at, setup) =>
      void (await judgeCommand({ ...at, record: before }, command, input, setup));
    return { name: command.name, role, run };
  }

  // A later release may have recorded a command that this one lacks.
  if (recorded.name !== 'transition') return undefined;
  const packed = new Map(movesIn(entries).map(({ data }) => [data.shipment ?? 1, data.parcels]));
  const sent = { ...(input as CheckedCommand), isParsed: recorded.transformed, packed };
  const run: Rehearsed['run'] = async (at, setup) => {
    const judgement = await judgeTransition({ ...at, record: before }, sent, setup);
    const leads = new Map(judgement.moves.map(({ shipment, step }) => [shipment, step.to]));
    const led = new Map(movesIn(entries).map(({ data }) => [data.shipment ?? 1, data.to]));
    return before.progress.shipments
      .map(({ number, state }) => otherDestination(leads.get(number) ?? state, led.get(number) ?? state))
      .find(Boolean);
  };
  return { name: sent.event, role, run };
}

const otherDestination = (leads: string, led: string): string | undefined =>
  leads === led ? undefined : `It would lead to ${leads}, not to ${led}`;

/**
 * The event as it would be if this workflow's `remember` had been there all along, so that a new gate can ask about
 * commands that were sent before anything was remembered of them.
 */
export function rememberedBy(workflow: Workflow, before: OrderRecord, entry: Entry, actor: string): Entry {
  const names = new Set(possibleSourcesOf(workflow, before, entry).map(({ remember }) => remember));
  // If the possible transitions differ in `remember`, only their `if` could choose among them. Keep what was recorded.
  if (names.size !== 1) return entry;
  const [as] = names;
  return merged(entry, { data: merged(entry.data, { remembered: as && { as, actor } }) });
}

/** The workflow's own command, or its transitions, that could have written the event. */
function possibleSourcesOf(workflow: Workflow, before: OrderRecord, entry: Entry): { remember?: string }[] {
  const own = workflow.ownCommands.get(ownCommandIn(entry.type) ?? '');
  if (own) return [own];
  if (!isTransition(entry) || (entry.type.startsWith('order.') && hasSeveral(before.progress))) return [];
  const { event, from, to } = entry.data;
  const leaving = workflow.transitions.filter((one) => one.event === event && one.from === from);
  const same = leaving.filter((one) => one.to === to);
  return same.length > 0 ? same : leaving.length > 0 ? leaving : [{}];
}
