import { setMaxListeners } from 'node:events';

export class TimeUp extends Error {}

/**
 * Gives `work` a signal that aborts after `ms`, or with `outer`. `AbortSignal.any()` will not do: on Node 20 it keeps
 * each signal for as long as `outer` lives, and lets an `AbortSignal.timeout()` be collected before it fires.
 */
export async function withTimeLimit<Result>(
  ms: number,
  outer: AbortSignal | null | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  outer?.throwIfAborted();
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new TimeUp(`no reply in ${ms} ms`)), ms);
  const stop = (): void => limit.abort(outer?.reason);
  // A job's signal is shared by all its requests, and Node warns of a leak from the eleventh.
  if (outer) setMaxListeners(0, outer);
  outer?.addEventListener('abort', stop);
  try {
    return await work(limit.signal);
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', stop);
  }
}
