import {
  copied,
  type Draft,
  failHook,
  hasSeveral,
  hookId,
  hookInput,
  type Json,
  lastingResult,
  memoryOf,
  merged,
  type OrderEvent,
  type OrderRecord,
  ownCopy,
  type QueuedHook,
  shipmentOf,
  storable,
  succeedHook,
  UnusableResult,
  Views,
} from '#orders';
import type { TraceContext } from '../monitoring/trace.ts';
import { type Hook, type HookContext, retryDelayMs } from './definition.ts';

/** Records how an attempt ended, on the hook as it then stands. */
export type Outcome = (draft: Draft, hook: QueuedHook) => void;

const LONGEST_ERROR = 2000;
const LONGEST_RESULT = 20_000_000;
const LONGEST_RETRY_AFTER_MS = 86_400_000;

/** The worker is stopping. That is not the hook's failure, so it neither backs off nor gives up. */
export class Interrupted extends Error {}

/** Runs a hook once, within its time limit. It never throws: a failure is an outcome too. */
export async function attempt(
  hook: Hook,
  queued: QueuedHook,
  { record, event, trace }: { record: OrderRecord; event: OrderEvent; trace: TraceContext },
  controller: AbortController,
): Promise<{ outcome: Outcome; error?: unknown }> {
  const timer = setTimeout(() => controller.abort(new Error(`Timed out after ${hook.timeoutMs} ms.`)), hook.timeoutMs);
  try {
    const { signal } = controller;
    // Copies, so that a hook that changes what it gets changes nothing that is cached or written.
    const { order, ...rest } = contextOf(record, queued);
    const context = merged(copied(merged(rest, { event, trace })), { order: ownCopy(order), signal });
    return { outcome: success(record, queued, await untilAborted(signal, () => hook.run(context))) };
  } catch (error) {
    const message = storable(describe(error).slice(0, LONGEST_ERROR));
    return { error, outcome: (draft, current) => failHook(draft, current, message, retryInMs(hook, current, error)) };
  } finally {
    clearTimeout(timer);
  }
}

/** The hooks of an order's shipments start together, on one record. */
const cachedViews = new WeakMap<OrderRecord, Views>();

/** The part of a hook's context that comes from the order. It shares objects with the record, and with other hooks. */
export function contextOf(record: OrderRecord, queued: QueuedHook): Omit<HookContext, 'event' | 'signal' | 'trace'> {
  const [views, shipment] = [cachedViews.get(record) ?? new Views(record), shipmentOf(queued)];
  if (hasSeveral(record.progress)) cachedViews.set(record, views);
  return {
    id: hookId(record.id, queued.number),
    order: shipment ? views.asShipment(shipment) : views.whole,
    shipment,
    remembered: memoryOf(record.progress, shipment),
    attempt: queued.attempts,
    input: hookInput(record, queued),
  };
}

/** `seen` is the order as the attempt saw it. Throws `UnusableResult`. */
export function success(seen: OrderRecord, queued: QueuedHook, returned: unknown): Outcome {
  const result = toJson(returned);
  const lasting = lastingResult(queued.hook, hookInput(seen, queued), result);
  return (draft, current) => succeedHook(draft, current, { result, lasting, seen });
}

function untilAborted(signal: AbortSignal, work: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    Promise.resolve(work()).then(resolve, reject);
  });
}

function toJson(value: unknown): Json {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (error) {
    throw new UnusableResult(`The hook's result is not JSON: ${describe(error)}`);
  }
  if (text === undefined) return null;
  if (text.length > LONGEST_RESULT) throw new UnusableResult(`The hook's result is over ${LONGEST_RESULT} characters.`);
  // JSON.stringify escapes a NUL and half a surrogate pair, and PostgreSQL refuses both.
  return JSON.parse(text.replace(/\\\\|\\u(0000|d[89a-f]..)/g, (match, code) => (code ? '\uFFFD' : match))) as Json;
}

function describe(error: unknown): string {
  try {
    const { message, code } = Object(error) as { message?: unknown; code?: unknown };
    const said = [message, code].find((part) => typeof part === 'string' && part !== '');
    return (said as string | undefined) ?? String(error);
  } catch {
    return 'The hook threw a value that has no text.';
  }
}

/** By name, since a configuration file may have loaded its own copy of the class. */
export const isPermanent = (error: unknown): boolean =>
  error instanceof UnusableResult || (Object(error) as Error).name === 'PermanentFailure';

function retryInMs({ retry }: Hook, { attempts, prior_attempts }: QueuedHook, error: unknown): number | undefined {
  if (error instanceof Interrupted) return 0;
  const failures = attempts - prior_attempts;
  if (isPermanent(error) || failures >= retry.attempts) return undefined;
  const asked = Number((Object(error) as { retryAfterMs?: unknown }).retryAfterMs) || 0;
  return Math.max(retryDelayMs(retry, failures), Math.min(asked, LONGEST_RETRY_AFTER_MS));
}
