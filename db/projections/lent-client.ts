import { setImmediate as breathe } from 'node:timers/promises';
import type pg from 'pg';

const COMMENTS_AND_QUOTES =
  /--.*|\/\*[^]*?\*\/|\be'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"|(?<![\w$])\$([a-z_]\w*|)\$[^]*?\$\1\$/gi;
const BEGINS_OR_ENDS =
  /(?:^|;|\*\/)\s*(begin|commit|end|abort|(?:start|prepare)\s+transaction|rollback(?!\s+(?:\w+\s+)?to\b))\b/i;

/**
 * A connection inside Waybill's transaction, for a team's code. That code cannot end the transaction, or write after
 * its call has ended. Either would let its writes commit without the cursor.
 */
export class LentClient {
  readonly sql: pg.ClientBase;
  private readonly pending = new Set<Promise<unknown>>();
  private isLent = false;
  private refusal?: Error;
  private sqlError?: Error;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly onLateUse: (error: Error) => void,
  ) {
    const refuseToClose = (): never => {
      throw (this.refusal ??= new Error('A projection must not release or end `sql`. Waybill does that.'));
    };
    const query = (...args: unknown[]): unknown => this.query(args);
    const own: Record<PropertyKey, unknown> = { query, release: refuseToClose, end: refuseToClose };
    this.sql = new Proxy(client, {
      get: (target, key): unknown => (Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key)),
    });
  }

  /** Runs the team's code. It also throws when that code takes too long, hides a failure or leaves work unfinished. */
  async lend(work: () => unknown, timeoutMs: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    [this.isLent, this.sqlError] = [true, undefined];
    try {
      await new Promise((resolve, reject) => {
        const giveUp = (): void => reject(new Error(`It did not finish in ${timeoutMs} ms, its \`timeoutMs\`.`));
        timer = setTimeout(giveUp, timeoutMs);
        this.finish(work).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.isLent = false;
      // After a timeout, a query may still be running.
      await this.settled();
    }
    this.throwIfMisused();
    // After an error the transaction is lost, unless the code went back to a savepoint.
    if (this.sqlError) await this.client.query('SELECT').catch(() => Promise.reject(this.sqlError as Error));
  }

  /** Throws the first misuse again, since the team's code may have caught that error. */
  throwIfMisused(): void {
    if (this.refusal) throw this.refusal;
  }

  private async settled(): Promise<void> {
    while (this.pending.size > 0) await Promise.allSettled(this.pending).then(() => breathe());
  }

  private async finish(work: () => unknown): Promise<void> {
    try {
      await work();
      if (this.pending.size > 0) throw new Error('It returned before its queries had finished. Await each of them.');
    } finally {
      // Wait for unfinished queries. Cutting them off would raise a rejection that nobody handles, which ends the
      // process.
      await this.settled();
    }
  }

  /** Work on the connection, which the team's code must await. */
  use<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!this.isLent) {
      const error = new Error(
        'A projection used `sql`, order() or shipped() after its call had ended. Await each use.',
      );
      this.onLateUse((this.refusal ??= error));
      return handled(Promise.reject(error));
    }
    const result = work();
    // A query with a callback, or a cursor, gives no promise.
    if (!(result instanceof Promise)) return result;
    const forget = (): boolean => this.pending.delete(result);
    this.pending.add(result);
    result.then(forget, (error: Error) => {
      forget();
      this.sqlError ??= error;
    });
    return result;
  }

  private query(args: unknown[]): unknown {
    const [query] = args as [string | { text?: string } | undefined];
    const text = (typeof query === 'string' ? query : query?.text) ?? '';
    const [, word] = BEGINS_OR_ENDS.exec(text.replace(COMMENTS_AND_QUOTES, ' ')) ?? [];
    if (!word) return this.use(() => this.client.query(...(args as [string])));
    const message = `A projection must not send ${word.toUpperCase()}: Waybill commits its writes together with its cursor. A SAVEPOINT is allowed.`;
    return handled(Promise.reject((this.refusal ??= new Error(message))));
  }
}

function handled<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => undefined);
  return promise;
}
