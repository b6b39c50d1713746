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

/** Any other command. After a lost race it is judged again, against the order as it then is. */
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
  let aimedAt: number | undefined;
  const decide = (draft: Draft, isCached?: boolean): Promise<void> => {
    // After losing to a hook's outcome the command is tried again. After losing to another command it is never re-aimed.
    if (!isCached) aimedAt ??= draft.record.progress.version;
    // One that names its shipment and where it leads cannot be, so two packers of one order do not refuse each other.
    if (command.shipment === undefined || command.to === undefined) checkVersion(draft.record.progress, aimedAt);
    return parts.gates.transition(draft, command);
  };
  // A cached order that is out of date cannot be told from a lost race, so it serves only where no other transition could be meant.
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
  // The reply is this command's, even when another has moved the order on since.
  const order = toOrder(settled?.record.progress.version === record.progress.version ? settled.record : record);
  if (notices?.length) order.notices = notices;
  return order;
}

/** The write finds a taken reference by itself. An order that is refused before that is told here, with the rest. */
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
