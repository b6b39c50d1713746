import { query } from '../support/database.ts';

/** What pg_dump would write, which the packaged PostgreSQL does not ship: every row of every table as text, and the sequences. */
export interface Dump {
  tables: Record<string, string[]>;
  sequences: { name: string; last_value: string }[];
}

export async function dump(url: string): Promise<Dump> {
  const names = await query(
    url,
    `SELECT schemaname || '.' || tablename AS name FROM pg_tables
     WHERE schemaname NOT IN ('pg_catalog', 'information_schema') ORDER BY 1`,
  );
  const rows = names.map(({ name }) => `ARRAY(SELECT t::text FROM ${name} t ORDER BY 1) AS "${name}"`);
  const [tables] = await query(url, `SELECT ${rows.join(', ')}`);
  const sequences = await query(
    url,
    "SELECT schemaname || '.' || sequencename AS name, last_value FROM pg_sequences WHERE last_value IS NOT NULL",
  );
  return { tables, sequences };
}

/** Replaces the rows of a database that has the same tables. */
export async function restore(url: string, { tables, sequences }: Dump): Promise<void> {
  await query(url, `SET session_replication_role = replica; TRUNCATE ${Object.keys(tables).join(', ')}`);
  for (const [name, rows] of Object.entries(tables)) {
    await query(url, `INSERT INTO ${name} OVERRIDING SYSTEM VALUE SELECT * FROM unnest($1::text[]::${name}[])`, [rows]);
  }
  for (const { name, last_value } of sequences) await query(url, 'SELECT setval($1, $2)', [name, last_value]);
}

/** The tables that hold any of the words, in any case, as text or as bytes. */
export function tablesHolding({ tables }: Dump, words: string[]): string[] {
  const spellings = words.flatMap((word) => [word.toLowerCase(), Buffer.from(word).toString('hex')]);
  return Object.keys(tables).filter((name) =>
    tables[name].some((row) => spellings.some((spelling) => row.toLowerCase().includes(spelling))),
  );
}
