import { type CallerConnection, GateSavepoint, isAborted } from '#db';
import type { Lender, Transaction } from '#orders';
import { unavailable } from './outage.ts';

/**
 * The caller's transaction, as the gates of one draft get it. The first gate that takes it opens a savepoint. So a
 * failed query leaves the transaction usable, and what gates write stays only if the draft is written.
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

  /** For when the gates have passed the command. */
  async takeBack(): Promise<void> {
    this.isOver = true;
    await this.savepoint?.liftLimit().catch((error: unknown) => {
      throw isAborted(error) ? unavailable("A gate's query failed. Nothing was written: try again.", error) : error;
    });
  }

  async end(isWritten: boolean): Promise<void> {
    this.isOver = true;
    if (!this.savepoint) return;
    // A gate that is out of time may send more queries, which must come before the rollback.
    let timer: NodeJS.Timeout | undefined;
    const givenUp = new Promise((resolve) => (timer = setTimeout(resolve, this.timeoutMs)));
    await Promise.race([this.judging?.catch(() => undefined), givenUp]);
    clearTimeout(timer);
    this.connection.isLent = false;
    await this.savepoint.close(isWritten);
  }
}
