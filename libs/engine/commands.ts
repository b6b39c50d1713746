import { findOrderId } from '#db';
import {
  amend,
  checkOrder,
  checkVersion,
  commandShape,
  type Draft,
  type NewOrder,
  type Order,
  orderErrors,
  type OrderPatch,
  parse,
  patchShape,
  place,
  Problem,
  toOrder,
  type TransitionCommand,
} from '#orders';
import type { Errors } from '#validation';
import { reported } from './activity.ts';
import type { Call } from './call.ts';
import type { Engine } from './engine.ts';
import { decideTransition } from './gates.ts';
import { newId } from './ids.ts';
import type { Execution } from './store.ts';

export const placeOrder = reported('place', placing);
export const transitionOrder = reported('transition', transitioning);
export const amendOrder = reported('amend', amending);

async function placing(engine: Engine, input: NewOrder, call: Call): Promise<Order> {
  const errors = orderErrors();
  const checked = checkOrder(input, errors);
  if (!checked) {
    await addTakenReference(engine, input, errors, call);
    throw Problem.invalid(errors);
  }
  const decide = (draft: Draft): void => place(draft, engine.workflows.current(checked.workflow), checked);
  return execute(engine, { id: newId(), isNew: true, decide, request: ['place', input] }, call);
}

async function transitioning(engine: Engine, id: string, input: TransitionCommand, call: Call): Promise<Order> {
  const command = parse(commandShape, input);
  let aimedAt: number | undefined;
  const decide = (draft: Draft): Promise<void> => {
    // After losing to a hook's outcome the command is tried again. After losing to another command it is never re-aimed.
    aimedAt ??= draft.record.progress.version;
    checkVersion(draft.record.progress, aimedAt);
    return decideTransition(engine, draft, command);
  };
  return execute(engine, { id, decide, request: ['transition', id, input] }, call);
}

async function amending(engine: Engine, id: string, input: OrderPatch, call: Call): Promise<Order> {
  const patch = parse(patchShape, input);
  const decide = (draft: Draft): void => {
    engine.workflows.of(draft.record.progress);
    amend(draft, patch, engine.shop);
  };
  return execute(engine, { id, decide, request: ['amend', id, input] }, call);
}

async function execute({ store, settling }: Engine, execution: Execution, call: Call): Promise<Order> {
  const { record, snapshot } = await store.execute(execution, call);
  if (!call.waitSeconds || call.dryRun || call.transaction) return toOrder(record);
  const settled = await settling.wait(record.id, call.waitSeconds, snapshot);
  // The reply is this command's, even when another has moved the order on since.
  return toOrder(settled.record.progress.version === record.progress.version ? settled.record : record);
}

/** The write finds a taken reference by itself. An order that is refused before that is told here, with the rest. */
async function addTakenReference(
  { database }: Engine,
  input: unknown,
  errors: Errors,
  { transaction }: Call,
): Promise<void> {
  const { reference: name } = Object(input) as NewOrder;
  if (typeof name !== 'string' || errors.include('reference')) return;
  const owner = await findOrderId(transaction ?? database.pool, { kind: 'reference', name });
  if (owner !== undefined) errors.add('reference', 'taken');
}
