import { type Call, type Engine, once } from '#engine';

class NotYetDone extends Error {}

/**
 * Honours an idempotency key for work that is safe to repeat and spans many transactions, so that `once` cannot hold
 * it. The key is looked up before the work and taken after it.
 */
export async function remembered<Result>(
  engine: Engine,
  call: Call,
  request: unknown,
  work: () => Promise<Result>,
): Promise<Result> {
  if (call.idempotencyKey === undefined || call.dryRun) return work();
  try {
    return await once<Result>(engine, call, request, () => Promise.reject(new NotYetDone()));
  } catch (error) {
    if (!(error instanceof NotYetDone)) throw error;
  }
  const result = await work();
  return once(engine, call, request, () => Promise.resolve(result));
}
