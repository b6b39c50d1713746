import { Problem } from '#orders';
import { MemoryStore, type Options } from 'express-rate-limit';

export const DEFAULT_RATE_LIMIT = 120_000;
const MINUTE_MS = 60_000;

/** Counts for each name, by the minute, in this process. */
export class RateLimit {
  private readonly store = new MemoryStore();

  /** `perMinute` of 0 is no limit. */
  constructor(
    private readonly perMinute: number,
    private readonly what: string,
  ) {
    this.store.init({ windowMs: MINUTE_MS } as Options);
  }

  /** Throws `rate_limited` past the limit. */
  async count(name: string): Promise<void> {
    if (this.perMinute === 0) return;
    const { totalHits, resetTime } = await this.store.increment(name);
    if (totalHits <= this.perMinute) return;
    if (!isThisMinute(resetTime)) return this.store.resetKey(name);
    const retryAfterSeconds = Math.max(1, Math.ceil(((resetTime?.getTime() ?? 0) - Date.now()) / 1000));
    const detail = `Over ${this.perMinute} ${this.what} a minute. Try again in ${retryAfterSeconds} s.`;
    throw new Problem('rate_limited', detail, { retryAfterSeconds });
  }

  async isReached(name: string): Promise<boolean> {
    const { totalHits = 0, resetTime } = (await this.store.get(name)) ?? {};
    return totalHits >= this.perMinute && isThisMinute(resetTime);
  }
}

/** False when the minute is over. Also false when it ends over a minute from now, as after the clock was set back. */
function isThisMinute(end?: Date): boolean {
  const left = Number(end) - Date.now();
  return left > 0 && left <= MINUTE_MS;
}
