import { type Database, findOrderId } from '#db';
import {
  type Business,
  type CheckedOrder,
  checkOrder,
  checkVersion,
  type Command,
  commandShape,
  type Draft,
  type NewOrder,
  type Order,
  orderErrors,
  type OrderRecord,
  parse,
  Problem,
  toOrder,
  type TransitionCommand,
  type Versioned,
} from '#orders';
import type { Errors } from '#validation';
import type { HookWaits } from '../hooks/waits.ts';
import { newId } from '../ids.ts';
import { type Activity, report } from '../monitoring/activity.ts';
import type { WorkflowSet } from '../workflows/workflow-set.ts';
import { type Call, sqlOf } from './call.ts';
import type { Gates } from './gates.ts';
import { findReference } from './references.ts';
import type { Execution, Store } from './store.ts';

/** What a command works with. */
export interface CommandParts {
  database: Database;
  store: Store;
  workflows: WorkflowSet;
  gates: Gates;
  waits: HookWaits;
  activity: Activity;
  business: () => Business;
}

export function placeOrder(parts: CommandParts, input: NewOrder, call: Call): Promise<Order> {
  return report(parts.activity, 'place', undefined, call, (call) => placing(parts, input, call));
}

export function transitionOrder(parts: CommandParts, id: string, input: TransitionCommand, call: Call): Promise<Order> {
  return report(parts.activity, 'transition', id, call, (call) => transitioning(parts, id, input, call));
}

/** Runs any command but placing and transitions. After a lost race it is judged again, against the changed order. */
export function commandOrder<Data extends Versioned>(
  parts: CommandParts,
  id: string,
  command: Command<Data>,
  input: unknown,
  call: Call,
): Promise<Order> {
  async function commanding(call: Call): Promise<Order> {
    const data = parse(command.shape, input);
    const decide = (draft: Draft): Promise<void> => parts.gates.command(draft, command, data);
    return execute(parts, { id, decide, mayUseCache: () => true, request: [command.name, id, input] }, call);
  }
  return report(parts.activity, command.name, id, call, commanding);
}

async function placing(parts: CommandParts, input: NewOrder, call: Call): Promise<Order> {
  const errors = orderErrors();
  const checked = checkOrder(input, errors);
  if (!checked) {
    await addTakenReference(parts, input, errors, call);
    throw Problem.invalid(errors);
  }
  const execution = { id: newId(), isNew: true, request: ['place', input] };
  const { reference, shop, shop_number } = checked.contents;
  if (reference !== null || !shop || !shop_number)
    return execute(parts, { ...execution, decide: (draft) => parts.gates.place(draft, checked) }, call);

  const numbered = async (): Promise<CheckedOrder> => {
    const numbering = { ...parts.business().shops.get(shop), name: shop };
    const { free } = await findReference(sqlOf(call) ?? parts.database.pool, numbering, shop_number);
    return { ...checked, contents: { ...checked.contents, reference: free } };
  };
  let tried: string | null = null;
  const decide = async (draft: Draft): Promise<void> => {
    const order = await numbered();
    tried = order.contents.reference;
    return parts.gates.place(draft, order);
  };
  for (;;) {
    try {
      return await execute(parts, { ...execution, decide }, call);
    } catch (error) {
      // Another order took the reference meanwhile.
      const isTaken = error instanceof Problem && error.errors?.ofKind('reference', 'taken');
      if (!isTaken || (await numbered()).contents.reference === tried) throw error;
    }
  }
}

async function transitioning(parts: CommandParts, id: string, input: TransitionCommand, call: Call): Promise<Order> {
  const command = parse(commandShape, input);
  let firstVersion: number | undefined;
  const decide = (draft: Draft, isCached?: boolean): Promise<void> => {
    // A transition is judged again after a lost race only if the version is unchanged, as after a hook's outcome. If
    // another command won, `advance_order` could now mean a different step, so the transition is refused.
    if (!isCached) firstVersion ??= draft.record.progress.version;
    // A command with both `shipment` and `to` can mean only one transition, so it is safe to judge again after any lost
    // race. Two packers can then work on one order.
    if (command.shipment === undefined || command.to === undefined) checkVersion(draft.record.progress, firstVersion);
    return parts.gates.transition(draft, command);
  };
  // A stale cached order looks like a lost race, but must not cause a refusal. So the cache is used only for a command
  // that cannot mean another step: it has `expected_version`, or its `event` and `to` fit exactly one transition.
  const mayUseCache = ({ progress }: OrderRecord): boolean =>
    command.expected_version !== undefined ||
    parts.workflows
      .find(progress.workflow)
      ?.transitions.filter(({ event, to }) => event === command.event && to === command.to).length === 1;
  return execute(parts, { id, decide, mayUseCache, request: ['transition', id, input] }, call);
}

async function execute({ store, waits }: CommandParts, execution: Execution, call: Call): Promise<Order> {
  const { record, snapshot, notices } = await store.execute(execution, call);
  const settled =
    call.waitSeconds && !call.dryRun && !call.transaction
      ? await waits.wait(record.id, call.waitSeconds, snapshot)
      : undefined;
  // Reply with the order as this command and its hooks left it, even if another command has changed it since.
  const order = toOrder(settled?.record.progress.version === record.progress.version ? settled.record : record);
  if (notices?.length) order.notices = notices;
  return order;
}

/**
 * Adds an error if the reference is taken. The write normally finds that, but an invalid order is never written, and
 * its sender should get every reason at once.
 */
async function addTakenReference(
  { database }: CommandParts,
  input: unknown,
  errors: Errors,
  call: Call,
): Promise<void> {
  const { reference: name } = Object(input) as NewOrder;
  if (typeof name !== 'string' || errors.include('reference')) return;
  const owner = await findOrderId(sqlOf(call) ?? database.pool, { kind: 'reference', name });
  if (owner !== undefined) errors.add('reference', 'taken');
}
