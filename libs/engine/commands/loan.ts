import { type CallerConnection, GateSavepoint, isAborted } from '#db';
import type { Lender, Transaction } from '#orders';
import { unavailable } from './outage.ts';

/**
 * Lends the caller's transaction to the gates of one draft. The first gate that takes it opens a savepoint. So a gate's
 * failed query leaves the transaction usable, and a gate's writes are kept only if the draft is written.
 */
export class Loan implements Lender {
  /** Settles when the gates have ended, which may be after their time is up. */
  judging?: Promise<unknown>;
  private savepoint?: GateSavepoint;
  private isOver = false;

  constructor(
    private readonly transaction: Transaction,
    private readonly connection: CallerConnection,
    private readonly timeoutMs: number,
  ) {}

  get isTaken(): boolean {
    return this.savepoint !== undefined;
  }

  take(): Transaction {
    if (this.isOver) throw new Error('The command has ended, so its gates can no longer use its transaction.');
    this.savepoint ??= new GateSavepoint(this.connection.sql, this.timeoutMs);
    this.connection.isLent = true;
    return this.transaction;
  }

  /** Ends the gates' use of the transaction, and lifts their time limit on queries. */
  async takeBack(): Promise<void> {
    this.isOver = true;
    await this.savepoint?.liftLimit().catch((error: unknown) => {
      throw isAborted(error) ? unavailable("A gate's query failed. Nothing was written: try again.", error) : error;
    });
  }

  async end(isWritten: boolean): Promise<void> {
    this.isOver = true;
    if (!this.savepoint) return;
    // A gate that timed out may still send queries. Wait for it a while, so that the rollback undoes those too.
    let timer: NodeJS.Timeout | undefined;
    const givenUp = new Promise((resolve) => (timer = setTimeout(resolve, this.timeoutMs)));
    await Promise.race([this.judging?.catch(() => undefined), givenUp]);
    clearTimeout(timer);
    this.connection.isLent = false;
    await this.savepoint.close(isWritten);
  }
}
