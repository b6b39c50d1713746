/**
 * Gives `work` a signal that aborts after `ms`, or with `outer`. `AbortSignal.timeout()` will not do: inside
 * `AbortSignal.any()` it can be collected before it fires on Node 20.
 */
export async function withTimeLimit<Result>(
  ms: number,
  outer: AbortSignal | null | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new TimeUp(`no reply in ${ms} ms`)), ms);
  try {
    return await work(outer ? AbortSignal.any([outer, limit.signal]) : limit.signal);
  } finally {
    clearTimeout(timer);
  }
}

export class TimeUp extends Error {}
