import type { SignaturesIn } from '#state-machine';
import type { ClientBase } from 'pg';
import type { events } from '../events/list.ts';
import type { Moved } from '../events/workflow.ts';
import type { JsonObject } from '../input/json.ts';
import type { CommonData, EventType, OrderEvent } from '../model/event.ts';
import type { Order } from '../model/order.ts';
import type { orderWorkflow } from '../workflow.ts';

/** Units of one line that left in one shipment. */
export interface ShippedGoods {
  /** Null for a line without one. */
  sku: string | null;
  name: string;
  quantity: number;
  /** The line's index in the order's `lines`. */
  line: number;
  shipment: number;
  warehouse: string;
}

export interface ProjectionContext {
  /** A connection inside the transaction that also saves the projection's cursor. */
  sql: ClientBase;
  /** The order as this event left it. */
  order: () => Promise<Order>;
  /** The goods that left with this event. For most events there are none. */
  shipped: () => Promise<ShippedGoods[]>;
}

/** A read model of your own. Each event counts exactly once in what it writes through `sql`. */
export interface Projection<Event = OrderEvent, Type = string> {
  /** The types of event that `apply` gets. By default, all. */
  types?: readonly Type[];
  /** How long one call of `apply` or `reset` may take. 10,000 by default. */
  timeoutMs?: number;
  apply(event: Event, context: ProjectionContext): unknown;
  /** Leaves the read model empty, and makes its tables if they are missing. */
  reset(context: Pick<ProjectionContext, 'sql'>): unknown;
}

type EventOf<Type, Data> = Type extends unknown
  ? Omit<OrderEvent, 'type' | 'data'> & { type: Type; data: Data & Omit<CommonData, keyof Data> }
  : never;

/** Erasure removes an event's personal part, so each of those fields may be missing. */
type DataOf<Declared> =
  Declared extends EventType<infer Lasting, infer Personal>
    ? Lasting & ([Personal] extends [never] ? unknown : Partial<Omit<Personal, keyof Lasting>>)
    : never;

type BuiltIn = { [Type in keyof typeof events]: EventOf<Type, DataOf<(typeof events)[Type]>> }[keyof typeof events];

type StateOf<Flow> = Flow extends { states: readonly (infer State extends string)[] } ? State : never;

type Transition<Flow> = EventOf<
  `${'order' | 'shipment'}.${StateOf<Flow> | 'resumed'}` | 'shipment.cancelled',
  Moved & Record<string, unknown>
>;

type Own<Signature> = Signature extends { command: infer Name extends string; kept: infer Kept }
  ? EventOf<`command.${Name}`, unknown extends Kept ? JsonObject : Partial<Kept>>
  : never;

/** `order.placed` is no transition, although the built-in workflow has a state of that name. */
type AnyEvent<Flow> = BuiltIn | Exclude<Transition<Flow>, { type: 'order.placed' }> | Own<SignaturesIn<Flow>>;

/** The events of a workflow, or those of some types. Testing `type` narrows `data`. */
export type ProjectionEvent<Flow = typeof orderWorkflow, Type = string> =
  string extends StateOf<Flow> ? OrderEvent : Extract<AnyEvent<Flow>, { type: Type }>;

/** A projection over a workflow's events: `ProjectionOf<typeof workflow, 'order.paid'>`. */
export type ProjectionOf<Flow, Type = string> = Projection<
  NoInfer<ProjectionEvent<Flow, Type>>,
  Type & NoInfer<ProjectionEvent<Flow>['type']>
>;

/**
 * Types a projection that is not written inside `defineConfig`. With `workflow`, it knows that one's states and commands.
 *
 * ```ts
 * const refunds = defineProjection({ types: ['payment.refunded'], apply: (event, { sql }) => …, reset: ({ sql }) => … });
 * ```
 */
export function defineProjection<Flow = typeof orderWorkflow, const Type extends string = string>(
  projection: ProjectionOf<Flow, Type>,
  workflow?: Flow,
): Projection;
export function defineProjection(projection: object): object {
  return projection;
}
