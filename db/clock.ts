import { ClockSkew } from './failures.ts';
import { QUERY_TIMEOUT_MS, type Sql } from './sql.ts';

/** How far a process's clock may be from the database's. */
export const MOST_SKEW_MS = 120_000;
const MEASURE_EVERY_MS = 2000;

/**
 * This process's clock, held against the database's. The database's time is read now and then, and carried forward on
 * the monotonic clock. So a jump of the process's clock shows at once, however short it is, and a check takes no query.
 */
export class Clock {
  /** The database's time minus `performance.now()`. */
  private offset = NaN;
  private measuredAt = -Infinity;
  private measuring?: Promise<void>;

  constructor(private readonly pool: Sql) {}

  /** The time, unless the database must be asked first. Then `now` gives it. */
  quickNow(): Date | undefined {
    const [time, elapsed] = [new Date(), performance.now()];
    const agrees = Math.abs(Number(time) - elapsed - this.offset) <= MOST_SKEW_MS;
    return agrees && elapsed - this.measuredAt < MEASURE_EVERY_MS ? time : undefined;
  }

  /** Throws `ClockSkew` while the clocks disagree. A caller that holds a transaction passes it, to need no second connection. */
  async now(transaction?: Sql): Promise<Date> {
    const time = this.quickNow();
    if (time) return time;
    // The reading may be what is wrong: the monotonic clock stands still while a machine sleeps.
    const skewMs = await this.measureSkew(transaction);
    if (Math.abs(skewMs) > MOST_SKEW_MS) throw new ClockSkew(skewMs);
    return new Date();
  }

  /** How far this process is ahead of the database, in milliseconds. */
  async measureSkew(transaction?: Sql): Promise<number> {
    if (transaction) await this.measure(transaction);
    else await (this.measuring ??= this.measure(this.pool).finally(() => (this.measuring = undefined)));
    return Date.now() - performance.now() - this.offset;
  }

  private async measure(sql: Sql): Promise<void> {
    // Set first, so that other writes go on by the last reading meanwhile.
    this.measuredAt = performance.now();
    const query = { text: 'SELECT clock_timestamp() AS time', query_timeout: QUERY_TIMEOUT_MS };
    const { rows } = await sql.query<{ time: Date }>(query);
    this.offset = Number(rows[0]?.time) - performance.now();
  }
}
