import type { JsonObject, Order } from '#orders';

// Stand-ins for the engine's own types, until it exists.
export interface HookContext<Input = JsonObject> {
  id: string;
  order: Order;
  event: { data: JsonObject };
  attempt: number;
  input: Input;
  signal: AbortSignal;
}

export interface Hook<Input = JsonObject, Result = unknown> {
  run(context: HookContext<Input>): Result | Promise<Result>;
  timeoutMs?: number;
  holds?: boolean;
}

export class PermanentFailure extends Error {}
