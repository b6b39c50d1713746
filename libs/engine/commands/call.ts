import { CallerConnection, type Sql } from '#db';
import type { Role, Transaction } from '#orders';
import type { TraceContext } from '../monitoring/trace.ts';
import type { Snapshot } from './snapshot.ts';

/** Who sends a command, and how. */
export interface Call {
  /** Named in each event. By default, `app`. */
  actor?: string;
  /**
   * What a gate sees as `caller.role`. A `packer` is limited to the transitions and commands for packers. The library
   * refuses nothing else because of a role.
   */
  role?: Role;
  requestId?: string;
  /** Passed on to the command's hooks and webhooks. */
  trace?: TraceContext;
  /** The same key and command again gives the first result and writes nothing. Keys are scoped to the actor. */
  idempotencyKey?: string;
  /** Gives the same verdict and writes nothing. */
  dryRun?: boolean;
  /** Holds the result until none of the order's hooks is due or running, for at most this long. */
  waitSeconds?: number;
  /** Your open transaction: a `pg` client, or TypeORM's `EntityManager` or `QueryRunner`. The command commits or rolls back with it. */
  transaction?: Sql | Transaction;
  /** The orders as the earlier commands of this dry run would leave them. @internal */
  rehearsed?: Map<string, Snapshot>;
}

/**
 * The connection of the call's transaction, if it has one. Throws a `TypeError` if `transaction` is something else.
 * @internal
 */
export const sqlOf = ({ transaction }: Pick<Call, 'transaction'>): Sql | undefined =>
  transaction ? CallerConnection.of(transaction).sql : undefined;

const OPTIONS = ['actor', 'role', 'requestId', 'trace', 'idempotencyKey', 'dryRun', 'waitSeconds', 'transaction'];
const spelling = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
const isConnection = (value: unknown): boolean => typeof (Object(value) as Sql).query === 'function';

/**
 * Throws a `TypeError` for a mistake that would otherwise write without a word: `dry_run` for `dryRun`, or a transaction
 * in the wrong place. Other unknown keys pass, as they did in earlier releases.
 * @internal
 */
export function checkCall(call: Call): void {
  if (isConnection(call)) throw new TypeError('Pass your transaction as `{ transaction }`. Nothing was written.');
  for (const key in call) {
    if (OPTIONS.includes(key)) continue;
    const value: unknown = call[key as keyof Call];
    const meant = isConnection(value) ? 'transaction' : OPTIONS.find((name) => spelling(name) === spelling(key));
    if (meant && value && !(meant in call))
      throw new TypeError(`The option "${key}" is not known. Write "${meant}". Nothing was written.`);
  }
}
