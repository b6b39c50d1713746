import { ClockSkew } from './failures.ts';
import { type Sql, timed } from './sql.ts';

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

  /** The time, or undefined if the clock must be checked against the database first. Call `now` in that case. */
  quickNow(): Date | undefined {
    const [time, elapsed] = [new Date(), performance.now()];
    const agrees = Math.abs(Number(time) - elapsed - this.offset) <= MOST_SKEW_MS;
    return agrees && elapsed - this.measuredAt < MEASURE_EVERY_MS ? time : undefined;
  }

  /**
   * The time. Throws `ClockSkew` while the clocks disagree. A caller that holds a transaction passes it, so that the
   * check needs no second connection.
   */
  async now(transaction?: Sql): Promise<Date> {
    const time = this.quickNow();
    if (time) return time;
    // Measure again before refusing. The last measurement may be wrong, since the monotonic clock stops while a machine
    // sleeps.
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
    // Set before the query, so that other writes keep using the last measurement meanwhile.
    this.measuredAt = performance.now();
    const query = timed('SELECT clock_timestamp() AS time');
    const { rows } = await sql.query<{ time: Date }>(query);
    this.offset = Number(rows[0]?.time) - performance.now();
  }
}
