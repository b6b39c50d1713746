import type pg from 'pg';

/** The pool, or one connection that is inside a transaction. */
export type Sql = Pick<pg.ClientBase, 'query'> | pg.Pool;

/** Long enough for any healthy query; after it the connection is presumed dead and replaced. */
export const QUERY_TIMEOUT_MS = 15_000;
