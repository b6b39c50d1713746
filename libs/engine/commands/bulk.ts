import { fillOrderPage, listOrderSizes, type OrderSize } from '#db';
import { isObject, merged, type Order, Problem, type TransitionCommand } from '#orders';
import { isId } from '../ids.ts';
import { asProblem } from './outage.ts';
import { type Call, checkCall, sqlOf } from './call.ts';
import { type CommandParts, transitionOrder } from './commands.ts';

export type BulkCommand = TransitionCommand & { order_id: string };
export type BulkResult = { order: Order; problem?: undefined } | { order?: undefined; problem: Problem };

const AT_ONCE = 200;

/** Used in place of a malformed id, so that the query for the orders' sizes does not fail. */
const NO_ORDER = '00000000-0000-0000-0000-000000000000';

/**
 * Runs many transitions, each of which succeeds or fails by itself. Commands for one order run in the order given.
 * Commands for different orders run together, and share writes.
 */
export async function transitionMany(parts: CommandParts, commands: BulkCommand[], call: Call): Promise<BulkResult[]> {
  checkCall(call);
  const all: BulkResult[][] = [];
  for await (const results of transitionInParts(parts, commands, call)) all.push(results);
  return all.flat();
}

/**
 * Like `transitionMany`, but yields the results in parts, each with as many orders as fit a page. A part's commands run
 * only when the caller asks for that part.
 */
export async function* transitionInParts(
  parts: CommandParts,
  commands: BulkCommand[],
  call: Call,
): AsyncGenerator<BulkResult[], void> {
  const sql = sqlOf(call) ?? parts.database.pool;
  const ids = commands.map(idOf);
  const waitUntil = performance.now() + (call.waitSeconds ?? 0) * 1000;
  const rehearsed: Call['rehearsed'] = call.dryRun ? new Map() : undefined;

  function run(index: number): Promise<BulkResult> {
    const idempotencyKey = call.idempotencyKey && `${call.idempotencyKey}\n${index}`;
    const waitSeconds = Math.max(0, (waitUntil - performance.now()) / 1000);
    return transitionOne(parts, commands[index], merged(call, { idempotencyKey, waitSeconds, rehearsed }));
  }

  let sizes: OrderSize[] | undefined;
  for (let first = 0, end; first < ids.length; first = end) {
    try {
      sizes ??= await listOrderSizes(sql, ids);
      end = first + (await fillOrderPage(sql, sizes.slice(first))).length;
    } catch (error) {
      yield ids.slice(first).map(() => failure(asProblem(error, call)));
      return;
    }
    yield await runPart(ids.slice(first, end), call.transaction ? 1 : AT_ONCE, (index) => run(first + index));
    for (const id of rehearsed?.keys() ?? []) if (!ids.includes(id, end)) rehearsed?.delete(id);
  }
}

function idOf(command: BulkCommand): string {
  const id: unknown = isObject(command) && command.order_id;
  return typeof id === 'string' && isId(id) ? id.toLowerCase() : NO_ORDER;
}

async function runPart(
  ids: string[],
  atOnce: number,
  run: (index: number) => Promise<BulkResult>,
): Promise<BulkResult[]> {
  const byOrder = new Map<string, number[]>();
  ids.forEach((id, index) => byOrder.set(id, [...(byOrder.get(id) ?? []), index]));
  const results: BulkResult[] = [];
  const queue = byOrder.values();
  async function drain(): Promise<void> {
    for (const indexes of queue) for (const index of indexes) results[index] = await run(index);
  }
  await Promise.all(Array.from({ length: Math.min(atOnce, byOrder.size) }, drain));
  return results;
}

async function transitionOne(parts: CommandParts, item: BulkCommand | undefined, call: Call): Promise<BulkResult> {
  try {
    if (!isObject(item)) throw Problem.on('base', 'not_an_object');
    const { order_id, ...command } = item as BulkCommand;
    if (typeof order_id !== 'string') throw Problem.on('order_id', 'blank');
    return { order: await transitionOrder(parts, order_id, command, call) };
  } catch (cause) {
    return failure(cause);
  }
}

function failure(cause: unknown): BulkResult {
  return {
    problem: cause instanceof Problem ? cause : new Problem('internal_error', 'This command failed.', { cause }),
  };
}
