interface Failure {
  code?: string;
  message?: string;
  table?: string;
  column?: string;
}

const failure = (error: unknown): Failure => (typeof error === 'object' && error !== null ? error : {});

/** Too much work is waiting. */
export class Overloaded extends Error {
  constructor(message = 'Too many commands are waiting for the database.') {
    super(message);
  }
}

/** This process's clock and the database's disagree, so a time that it wrote might be wrong for good. */
export class ClockSkew extends Error {
  override readonly name = 'ClockSkew';

  constructor(skewMs: number) {
    const minutes = Math.round(Math.abs(skewMs) / 60_000).toLocaleString('en');
    super(
      `This server's clock is ${minutes} minutes ${skewMs > 0 ? 'ahead of' : 'behind'} the database's, so it writes nothing. Correct the clock that is wrong; no restart is needed.`,
    );
  }
}

// Connection, resources (a full disk), shutdown, I/O, a read-only server, a session that timed out; then Node's own.
const outageCodes = /^((08|53|57|58)\w{3}$|25006|25P03|E(CONN|PIPE|TIMEDOUT|HOST|NET|NOTFOUND|AI_AGAIN|NOENT))/;
// pg gives these no code.
const outageMessages =
  /^(Connection terminated|timeout exceeded|Query read timeout|Cannot use a pool|Client (has|was))/;
// Citus calls these internal errors. They are a worker that was lost in a transaction, in its words and in libpq's.
const lostWorkerMessages = new RegExp(
  '^(failure on connection marked as essential|failed to prepare transaction|could not commit transaction for shard|' +
    'execution cannot recover from multiple connection|server closed the connection|no connection to the server|' +
    'SSL (SYSCALL error|connection has been closed)|could not (receive data from|send data to) server)',
);

const matches = (field: unknown, pattern: RegExp): boolean => typeof field === 'string' && pattern.test(field);

/** The database cannot serve now. A write that failed so may or may not have committed. */
export function isOutage(error: unknown): boolean {
  const { code, message } = failure(error);
  if (code === 'XX000') return matches(message, lostWorkerMessages);
  if (error instanceof Overloaded || error instanceof ClockSkew) return true;
  return matches(code, outageCodes) || matches(message, outageMessages);
}

/** Words for the outages that waiting will not end. Undefined for any other error. */
export function outageCause(error: unknown): string | undefined {
  const { code } = failure(error);
  return code === '25006' ? 'it is read-only' : code === '53100' ? 'its disk is full' : undefined;
}

/** Another transaction holds the order, its reference or its idempotency key. Nothing was written. */
export function isLockTimeout(error: unknown): boolean {
  return failure(error).code === '55P03';
}

/** An earlier query of this transaction has failed. */
export function isAborted(error: unknown): boolean {
  return failure(error).code === '25P02';
}

/** PostgreSQL ended this transaction so that another could go on. */
export function isDeadlock(error: unknown): boolean {
  return failure(error).code === '40P01';
}

/** Another write came first: the same idempotency key, a worker's claim, or a deadlock. Nothing was written. */
export function isLostRace(error: unknown): boolean {
  // An error from a Citus worker has no `table` or `column`, only a message that names them.
  const { code, table, column, message } = failure(error);
  if (code === '23505') return table ? /^(receipts|orders)$/.test(table) : matches(message, /\borders_pkey_\d+/);
  return isDeadlock(error) || (code === '23502' && matches(column ?? message, /\battempts\b/));
}

/** The transaction read at a stricter isolation level and must be started again. */
export function isSerializationFailure(error: unknown): boolean {
  return failure(error).code === '40001';
}
