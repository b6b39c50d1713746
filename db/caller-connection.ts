import type pg from 'pg';
import type { Sql } from './sql.ts';
import { Turns } from './turns.ts';

/**
 * The members by which TypeORM's objects are recognised. `instanceof` would fail if the app has its own copy of
 * TypeORM.
 */
interface TypeOrmParts {
  createQueryRunner?: unknown;
  getRepository?: unknown;
  startTransaction?: unknown;
  queryRunner?: QueryRunner;
  /** Set on a repository. */
  manager?: unknown;
}

interface QueryRunner {
  isReleased: boolean;
  isTransactionActive: boolean;
  dataSource?: { options: { type: string } };
  /** The name of `dataSource` before TypeORM 1. */
  connection?: { options: { type: string } };
  connect(): Promise<pg.ClientBase>;
}

type Query = (query: unknown, values?: unknown) => Promise<unknown>;

const NO_ACTIVE_TRANSACTION = '25P01';

const wrongKind = (): TypeError =>
  new TypeError("`transaction` must be a pg client, or TypeORM's EntityManager or QueryRunner for PostgreSQL.");

const notOpen = (what: string, cause?: unknown): TypeError =>
  new TypeError(
    `\`transaction\` ${what}, so the order would not commit with your rows. Pass the manager that \`dataSource.transaction\` ` +
      'hands to your function, a QueryRunner after `startTransaction()`, or a pg client after BEGIN.',
    { cause },
  );

const connections = new WeakMap<object, CallerConnection>();

/** The connection of a transaction that an app has opened, whichever library opened it. */
export class CallerConnection {
  /** Commands run one at a time. Savepoints nest, so if two overlapped, one's rollback would undo the other's write. */
  readonly commands = new Turns(1);
  /** A gate is using the transaction. */
  isLent = false;
  readonly sql: Sql;

  private constructor(send: Query) {
    const query: Query = async (text, values) => {
      try {
        const result = await send(text, values);
        // Several statements give a list of results. Other libraries give a list of rows, or something else.
        if (!Array.isArray((Object([result].flat()[0]) as pg.QueryResult).rows)) throw wrongKind();
        return result;
      } catch (error) {
        const isOutside = (Object(error) as pg.DatabaseError).code === NO_ACTIVE_TRANSACTION;
        throw isOutside ? notOpen('is a pool, or a client that is in no transaction', error) : error;
      }
    };
    this.sql = { query } as Sql;
  }

  /** Throws a `TypeError` if the object is not a transaction. */
  static of(transaction: object): CallerConnection {
    const runner = runnerOf(transaction);
    const client = transaction as { query: Query };
    if (!runner && typeof client.query !== 'function') throw wrongKind();
    const connection =
      connections.get(runner ?? client) ??
      new CallerConnection(
        runner
          ? async (text, values) => (await open(runner).connect()).query(text as string, values as unknown[])
          : (text, values) => client.query(text, values),
      );
    connections.set(runner ?? client, connection);
    return connection;
  }
}

function runnerOf(transaction: TypeOrmParts): QueryRunner | undefined {
  if (transaction.createQueryRunner) throw notOpen('is a DataSource');
  if (transaction.startTransaction && 'isReleased' in transaction) return open(transaction as QueryRunner);
  if (transaction.queryRunner) return open(transaction.queryRunner);
  if (transaction.getRepository) throw notOpen('is an EntityManager that is in no transaction');
  if (transaction.manager) throw wrongKind();
  return undefined;
}

/** A released runner still has its connection, which may be in someone else's transaction by now. */
function open(runner: QueryRunner): QueryRunner {
  if ((runner.dataSource ?? runner.connection)?.options.type !== 'postgres') throw wrongKind();
  if (runner.isReleased) throw notOpen('has ended, and its connection was released');
  if (!runner.isTransactionActive) throw notOpen('has not begun, or has ended');
  return runner;
}
