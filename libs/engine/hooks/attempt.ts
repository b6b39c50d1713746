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
import { traceHook } from '../monitoring/spans.ts';
import type { TraceContext } from '../monitoring/trace.ts';
import { type Hook, type HookContext, retryDelayMs } from './definition.ts';
import { NoRoom, type Share } from './result-room.ts';

/** Records how an attempt ended, on the hook as it then stands. */
export type Outcome = (draft: Draft, hook: QueuedHook) => void;

/** For a hook with `once`: the attempts of earlier, skipped runs. They may have done the work under this `id`. */
export interface EarlierAttempts {
  id: string;
  attempts: number;
}

interface AttemptParts {
  record: OrderRecord;
  event: OrderEvent;
  trace: TraceContext;
  earlier?: EarlierAttempts;
  share: Share;
}

export const eventIsMissing: Outcome = (draft, hook) =>
  failHook(draft, hook, 'Its event is missing or was changed. Run `waybill verify`.');

const LONGEST_ERROR = 2000;
/** In characters of JSON, so 20 MB of base64 and at most 60 MB of any text. */
const LONGEST_RESULT = 20_000_000;
/** The most objects and lists in a result. Each takes about 60 bytes of heap, however short its JSON. */
const MOST_OBJECTS = 2_000_000;
const [BACKSLASH, QUOTE, BRACE, BRACKET] = Buffer.from('\\"{[');
const LONGEST_RETRY_AFTER_MS = 86_400_000;

/** The worker is stopping, or did not renew its lease in time. The hook is not at fault, so it is retried at once. */
export class Interrupted extends Error {}

/**
 * Thrown by a hook that has not begun its work, to run later. This uses up no attempt, and does not count as a failure
 * of its service.
 */
export class Postponed extends Error {
  constructor(
    message: string,
    readonly ms: number,
  ) {
    super(message);
  }
}

function postponement({ message, ms }: Postponed): Outcome {
  return (draft, hook) => {
    // Leave one attempt counted, because the scheduler drops the delay of a hook that has had none.
    const prior_attempts = Math.min(hook.prior_attempts + 1, hook.attempts - 1);
    failHook(draft, { ...hook, prior_attempts }, message, ms);
  };
}

/** Runs a hook once, within its time limit. It never throws: a failure is an outcome too. */
export async function attempt(
  hook: Hook,
  queued: QueuedHook,
  { record, event, trace, earlier, share }: AttemptParts,
  controller: AbortController,
): Promise<{ outcome: Outcome; error?: unknown }> {
  const timer = setTimeout(() => controller.abort(new Error(`Timed out after ${hook.timeoutMs} ms.`)), hook.timeoutMs);
  try {
    const { signal } = controller;
    // Copies, so that a hook that changes what it gets changes nothing that is cached or written.
    const { order, ...rest } = contextOf(record, queued);
    const context = merged(copied(merged(rest, { event })), { order: ownCopy(order), signal });
    if (earlier) Object.assign(context, { id: earlier.id, attempt: earlier.attempts + queued.attempts });
    const outcome = await traceHook(record.id, queued, trace, (own) =>
      untilAborted(signal, () => hook.run(Object.assign(context, { trace: { ...own } })))
        .finally(() => clearTimeout(timer))
        .then((returned) => share.hold(toJsonText(returned)))
        .then((json) => success(record, queued, json)),
    );
    return { outcome };
  } catch (error) {
    if (error instanceof Postponed) return { outcome: postponement(error) };
    const message = storable(describe(error).slice(0, LONGEST_ERROR));
    return { error, outcome: (draft, current) => failHook(draft, current, message, retryInMs(hook, current, error)) };
  } finally {
    clearTimeout(timer);
  }
}

/** The hooks of an order's shipments start together on one record, so they share its views. */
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
export function success(seen: OrderRecord, queued: QueuedHook, json: string): Outcome {
  const result = JSON.parse(json) as Json;
  const lasting = lastingResult(queued.hook, hookInput(seen, queued), result);
  return (draft, current) => succeedHook(draft, current, { result, lasting, seen });
}

/** Rejects when the signal aborts, even if the work ignores it. */
export function untilAborted<Result>(signal: AbortSignal, work: () => Result | Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason as Error);
    signal.addEventListener('abort', abort, { once: true });
    // The listener would keep the result in memory for as long as the signal lives.
    void Promise.resolve(work())
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Throws `UnusableResult`. */
export function toJsonText(value: unknown): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (error) {
    throw new UnusableResult(`The hook's result is not JSON: ${describe(error)}`);
  }
  if (text === undefined) return 'null';
  if (text.length > LONGEST_RESULT) throw new UnusableResult(`The hook's result is over ${LONGEST_RESULT} characters.`);
  if (text.length > MOST_OBJECTS && countObjects(text) > MOST_OBJECTS)
    throw new UnusableResult(`The hook's result has over ${MOST_OBJECTS} objects and lists.`);
  // JSON.stringify escapes a NUL and half a surrogate pair, and PostgreSQL refuses both.
  if (!/\\u(0000|d[89a-f])/.test(text)) return text;
  return text.replace(/\\\\|\\u(0000|d[89a-f]..)/g, (match, code) => (code ? '\uFFFD' : match));
}

/** The objects and lists of a JSON text, without parsing it. */
function countObjects(json: string): number {
  let [count, isInString] = [0, false];
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) isInString = !isInString;
    else if (!isInString && (code === BRACE || code === BRACKET)) count++;
  }
  return count;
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

/** Checks the error's name, because a configuration file may have loaded its own copy of `PermanentFailure`. */
export const isPermanent = (error: unknown): boolean =>
  error instanceof UnusableResult || (Object(error) as Error).name === 'PermanentFailure';

function retryInMs({ retry }: Hook, { attempts, prior_attempts }: QueuedHook, error: unknown): number | undefined {
  if (error instanceof Interrupted || error instanceof NoRoom) return 0;
  const failures = attempts - prior_attempts;
  if (isPermanent(error) || failures >= retry.attempts) return undefined;
  const asked = Number((Object(error) as { retryAfterMs?: unknown }).retryAfterMs) || 0;
  return Math.max(retryDelayMs(retry, failures), Math.min(asked, LONGEST_RETRY_AFTER_MS));
}
