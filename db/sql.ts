import type pg from 'pg';

/** The pool, or one connection that is inside a transaction. */
export type Sql = Pick<pg.ClientBase, 'query'> | pg.Pool;

/** Long enough for any healthy query; after it the connection is presumed dead and replaced. */
const QUERY_TIMEOUT_MS = 15_000;

/** A query with that time limit. */
export const timed = (text: string): pg.QueryConfig & { query_timeout: number } => ({
  text,
  query_timeout: QUERY_TIMEOUT_MS,
});
