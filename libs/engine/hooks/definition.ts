import type { JsonObject, Memory, Order, OrderEvent } from '#orders';
import type { TraceContext } from '../monitoring/trace.ts';

export interface HookContext {
  /**
   * The same on every attempt and, with `once`, on every run. A hook may run more than once, so give this to outside
   * services as an idempotency key.
   */
  id: string;
  /** The order as it is now, which may be later than `event`. A shipment's hook gets that shipment's view of it. */
  order: Order;
  /** The number of the shipment that the hook runs for. Absent when it runs for the order. */
  shipment?: number;
  /** The data of transitions with `remember`, as of now. Waybill always sets it; it is optional for tests' contexts. */
  remembered?: Memory;
  /** The event that queued the hook. */
  event: OrderEvent;
  /** Counts from 1. Above 1, an earlier attempt may already have done the work. */
  attempt: number;
  /** `{ reference }` for `shipping_label`, `{ references, labels }` for `void_label`, and otherwise empty. */
  input: JsonObject;
  /** Aborted when the time is up, the lease is lost or the worker stops. */
  signal: AbortSignal;
  /** The trace of the request that caused `event`, as headers to send on. */
  trace: TraceContext;
}

/** A hook's code. Its result is kept as JSON in the `hook.succeeded` event. If it throws, it is tried again. */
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
  /** How many attempts at this hook one worker runs at once. */
  concurrency?: number;
  /** Run the hook for each shipment that makes the transition, and not once for the order. */
  perShipment?: boolean;
  /**
   * Skip the hook if it has already succeeded for the order, as after a reship. With `perShipment`, skip it if it has
   * succeeded for the same goods.
   */
  once?: boolean;
  /** Whether the order's later hooks wait while this one is failing. */
  holds?: boolean;
  /**
   * Which of the order's earlier hooks this one waits for. `turn` waits for them to finish, and `running` only for an
   * attempt in progress. `never` waits for none, and runs even while the order is held or in `exception`.
   */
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

/** Merges layers of hooks, option by option. So a hook whose code a later layer replaces keeps its other options. */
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
