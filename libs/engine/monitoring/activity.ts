import type { EventEmitter } from 'node:events';
import type { JsonObject } from '#orders';
import type { Call } from '../commands/call.ts';

export type HookAttempt = { hook: string; seconds: number; failed: boolean };

/** What the engine tells those who measure it. It counts nothing itself. */
export type Activity = EventEmitter<{
  /** `error` is there when it was refused or failed. */
  command: [{ command: string; error?: unknown }];
  hook: [HookAttempt];
  /** An attempt ran, and its outcome may not be in the log: its lease was gone, or the database was. */
  unrecorded: [{ order_id: string; hook: string; input: JsonObject }];
  webhook: [{ seconds: number; failed: boolean }];
}>;

/** Starts a stopwatch, and returns the function that reads it, in seconds. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

/** Tells how a command ends. A dry run is not a command, and tells nothing. */
export function report<Result>(
  activity: Activity,
  command: string,
  call: Call,
  running: Promise<Result>,
): Promise<Result> {
  if (!call.dryRun) {
    running.then(
      () => activity.emit('command', { command }),
      (error: unknown) => activity.emit('command', { command, error }),
    );
  }
  return running;
}
