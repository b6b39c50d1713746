import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it stops throwing, and returns its result. Past the time limit, its last error is thrown. */
export async function eventually<T>(check: () => T | Promise<T>, limitMs = 60_000): Promise<T> {
  const start = Date.now();
  for (;;) {
    try {
      return await check();
    } catch (error) {
      const waited = Date.now() - start;
      if (waited > limitMs) throw error;
      // A check may open a database connection, so a long wait asks less often.
      await sleep(Math.min(25 + waited / 8, 250));
    }
  }
}
