import type { Database, Sql } from '../database.ts';

/** An order has a term when one of its words is one of `whole`, or begins with one of `beginnings`. */
export interface Term {
  whole?: string[];
  beginnings?: string[];
}

export interface Search {
  terms: Term[];
  /** A query for the `id` and `placed_at` of each order that may be found, and its values. */
  among: [string, unknown[]];
  /** SQL for the sequence, by those two columns. */
  sequence: string;
  limit: number;
}

const SAMPLE = 200;
/** If at least one order in this many matches, reading the orders in sequence soon fills a page. */
const DENSE = 25;

const quoted = (word: string): string => `'${word.replace(/['\\]/g, '$&$&')}'`;
const anyOf = ({ whole = [], beginnings = [] }: Term): string =>
  [...whole.map(quoted), ...beginnings.map((word) => `${quoted(word)}:*`)].join(' | ');
export const allOf = (terms: Term[]): string => terms.map((term) => `(${anyOf(term)})`).join(' & ');

/**
 * The ids of the first orders that match. The index on the words gives all its matches before the first can be
 * used, so it suits a rare word, while a walk along the orders suits a common one. PostgreSQL's statistics cannot tell
 * which a word's beginning is, so a sample decides, and the settings hold the planner to that decision.
 */
export function searchOrders(database: Database, search: Search): Promise<string[]> {
  return database.snapshot(async (sql) => {
    await sql.query(
      `SET LOCAL enable_seqscan = off; SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off;
       SET LOCAL max_parallel_workers_per_gather = 0; SET LOCAL jit = off`,
    );
    const { size, matches, hits } = await sample(sql, search);
    const walked = size < SAMPLE || matches * DENSE >= size ? await walk(sql, search) : undefined;
    // Only rare words go to the index, where a common word costs a pass over all its orders. The others are checked on
    // the hits.
    const mostHits = Math.max(2 * Math.min(...hits), SAMPLE / DENSE);
    const rare = search.terms.filter((_, index) => Number(hits[index]) <= mostHits);
    return walked ?? lookUp(sql, search, rare);
  });
}

/** Among the first `SAMPLE` orders, how many match all the terms (`matches`), and how many match each term (`hits`). */
async function sample(sql: Sql, search: Search): Promise<{ size: number; matches: number; hits: number[] }> {
  const { terms, among, sequence } = search;
  const queries = [allOf(terms), ...terms.map(anyOf)];
  const counts = queries.map((_, index) => `count(*) FILTER (WHERE words @@ $${among[1].length + index + 1}::tsquery)`);
  const { rows } = await sql.query<{ counts: number[] }>(
    `SELECT ARRAY[count(*), ${counts.join(', ')}]::integer[] AS counts
     FROM (${among[0]} ORDER BY ${sequence} LIMIT ${SAMPLE}) o JOIN waybill.order_words ON order_id = id`,
    [...among[1], ...queries],
  );
  const [size = 0, matches = 0, ...hits] = rows[0]?.counts ?? [];
  return { size, matches, hits };
}

/**
 * Reads the orders in sequence until a page is full. Gives up if the matches thin out, as a new product's do among
 * older orders.
 */
async function walk(sql: Sql, { terms, among, sequence, limit }: Search): Promise<string[] | undefined> {
  const farthest = SAMPLE + 2 * DENSE * limit;
  const { rows } = await sql.query<{ id: string; gave_up: boolean }>(
    `SELECT id, step = ${farthest} AS gave_up
     FROM (
       SELECT *, row_number() OVER (ORDER BY ${sequence} ROWS UNBOUNDED PRECEDING) AS step
       FROM (${among[0]} ORDER BY ${sequence} LIMIT ${farthest}) o ORDER BY ${sequence}
     ) o JOIN waybill.order_words ON order_id = id
     WHERE words @@ $${among[1].length + 1}::tsquery OR step = ${farthest}
     ORDER BY ${sequence} LIMIT ${limit}`,
    [...among[1], allOf(terms)],
  );
  return rows.at(-1)?.gave_up ? undefined : rows.map(({ id }) => id);
}

async function lookUp(sql: Sql, { terms, among, sequence, limit }: Search, rare: Term[]): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>(
    `WITH hits AS MATERIALIZED (SELECT * FROM waybill.order_words WHERE words @@ $${among[1].length + 1}::tsquery)
     SELECT id FROM (
       SELECT order_id FROM hits WHERE words @@ $${among[1].length + 2}::tsquery
       ORDER BY order_id ${sequence.endsWith('DESC') ? 'DESC' : 'ASC'}
     ) found JOIN (${among[0]}) o ON id = order_id
     ORDER BY ${sequence} LIMIT ${limit}`,
    [...among[1], allOf(rare), allOf(terms)],
  );
  return rows.map(({ id }) => id);
}
