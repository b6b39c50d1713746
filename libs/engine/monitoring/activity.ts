import type { EventEmitter } from 'node:events';
import type { JsonObject, Order, Problem } from '#orders';
import type { Call } from '../commands/call.ts';
import { traceCommand } from './spans.ts';

export type HookAttempt = { hook: string; seconds: number; failed: boolean };

/** The events that the engine emits for metrics. The engine counts nothing itself. */
export type Activity = EventEmitter<{
  /** `error` is there when it was refused or failed. */
  command: [{ command: string; error?: unknown }];
  /** A deadline or a shop's delivery was refused, and that has been recorded. */
  refusal: [{ command: string; problem: Problem }];
  hook: [HookAttempt];
  /** An attempt ran, but its outcome may not be in the log, because its lease was lost or the database was down. */
  unrecorded: [{ order_id: string; hook: string; input: JsonObject }];
  webhook: [{ seconds: number; failed: boolean }];
}>;

/** Starts a stopwatch, and returns the function that reads it, in seconds. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

/** Runs a caller's command in its span, and reports how it ends. A dry run is not reported. */
export function report(
  activity: Activity,
  command: string,
  id: string | undefined,
  call: Call,
  run: (call: Call) => Promise<Order>,
): Promise<Order> {
  const running = traceCommand(command, id, call, run);
  if (!call.dryRun) {
    running.then(
      () => activity.emit('command', { command }),
      (error: unknown) => activity.emit('command', { command, error }),
    );
  }
  return running;
}
