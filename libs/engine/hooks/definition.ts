import type { JsonObject, Memory, Order, OrderEvent } from '#orders';
import type { TraceContext } from '../monitoring/trace.ts';

export interface HookContext {
  /** The same on every attempt and, with `once`, on every run. A hook runs at least once, so hand this to outside services as an idempotency key. */
  id: string;
  /** As it is now, which may be later than `event`. A shipment's hook sees it as that shipment. */
  order: Order;
  /** The number of the shipment that it runs for, unless it runs for the order. */
  shipment?: number;
  /** What transitions with `remember` were given, as of now. Only a context that a test made may lack it. */
  remembered?: Memory;
  /** The event that queued the hook. */
  event: OrderEvent;
  /** From 1. It is stored before the attempt starts, so above 1 an earlier attempt may have done the work. */
  attempt: number;
  /** `{ reference }` for `shipping_label`, `{ references, labels }` for `void_label`, and otherwise empty. */
  input: JsonObject;
  /** Aborted when the time is up, the lease is lost or the worker stops. */
  signal: AbortSignal;
  /** The trace of the request that caused `event`, as headers to send on. */
  trace: TraceContext;
}

/** Its result, as JSON, is kept in the `hook.succeeded` event. When it throws it is tried again. */
export type HookFunction = (context: HookContext) => unknown;

/** The delay doubles after each failure, with jitter. */
export interface RetryPolicy {
  attempts: number;
  firstDelayMs: number;
  maxDelayMs: number;
}

export interface HookDefinition {
  run?: HookFunction;
  retry?: Partial<RetryPolicy>;
  timeoutMs?: number;
  /** How many of it one worker runs at once. */
  concurrency?: number;
  /** It runs each time a shipment makes the transition, and not once when the order does. */
  perShipment?: boolean;
  /** Once it has succeeded for an order it is skipped, as after a reship. With `perShipment`, once for the same goods. */
  once?: boolean;
  /** Whether the order's later hooks wait while this one is failing. */
  holds?: boolean;
  /** What it waits for: its `turn`, only a `running` attempt, or nothing (`never`), not even `resume`. */
  waits?: 'turn' | 'running' | 'never';
}

export type HookDefinitions = Record<string, HookFunction | HookDefinition>;

export type Hook = Required<HookDefinition> & { retry: RetryPolicy };
export type HookSet = ReadonlyMap<string, Hook>;

/** Throw it from a hook when another attempt cannot help. The hook is `dead` at once, and the operator sees why. */
export class PermanentFailure extends Error {
  override readonly name = 'PermanentFailure';
}

/** About an hour of attempts. */
const defaults = {
  retry: { attempts: 15, firstDelayMs: 1000, maxDelayMs: 600_000 },
  timeoutMs: 30_000,
  concurrency: 64,
  perShipment: false,
  once: false,
  holds: true,
  waits: 'turn',
} as const;

/** Later layers override earlier ones option by option, so a replaced hook keeps its place in the rules. */
export function resolveHooks(...layers: HookDefinitions[]): HookSet {
  const hooks = new Map<string, Hook>();
  for (const [name, entry] of layers.flatMap((layer) => Object.entries(layer))) {
    const definition = typeof entry === 'function' ? { run: entry } : entry;
    const base = hooks.get(name) ?? defaults;
    const options = Object.fromEntries(Object.entries(definition).filter(([, value]) => value !== undefined));
    const hook = { ...base, ...options, retry: { ...base.retry, ...definition.retry } } as Hook;
    if (typeof hook.run !== 'function') throw new TypeError(`Hook "${name}" needs a function, or { run: a function }.`);
    hooks.set(name, hook);
  }
  return hooks;
}

export function retryDelayMs({ firstDelayMs, maxDelayMs }: RetryPolicy, failures: number): number {
  return Math.min(maxDelayMs, firstDelayMs * 2 ** Math.min(failures - 1, 40)) * (0.75 + Math.random() / 4);
}
