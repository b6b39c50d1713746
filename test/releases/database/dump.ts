import pg from 'pg';
import { migrations } from '../../../db/migrations/index.ts';
import { query } from '../../support/database.ts';

/** Waybill's schema and rows, and a projection's tables, as plain SQL, which one `pg` query restores. The packaged PostgreSQL has no pg_dump. */
export async function dump(url: string): Promise<{ sql: string; emptyTables: string[] }> {
  const tables = await query<{ name: string; columns: string[]; types: string; isOwn: boolean }>(
    url,
    `SELECT format('%s.%I', relnamespace::regnamespace, relname) AS name, relnamespace = 'public'::regnamespace AS "isOwn",
            array_agg(quote_ident(attname) ORDER BY attnum) AS columns,
            string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' ORDER BY attnum) AS types
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relnamespace::regnamespace::text IN ('waybill', 'public') AND relkind = 'r' GROUP BY c.oid, relnamespace, relname ORDER BY c.oid`,
  );
  const inserts = await Promise.all(tables.map((table) => insertInto(url, table)));
  const sequences = await query(
    url,
    `SELECT format('SELECT setval(%L, %s);', 'waybill.' || sequencename, last_value) AS sql
     FROM pg_sequences WHERE schemaname = 'waybill' AND last_value IS NOT NULL ORDER BY sequencename`,
  );
  const ownTables = tables.filter(({ isOwn }) => isOwn).map(({ name, types }) => `CREATE TABLE ${name} (${types});`);
  const parts = [...(await schema(url)), ...ownTables, ...inserts, ...sequences.map(({ sql }) => sql)].filter(Boolean);
  return {
    sql: `${parts.join('\n\n')}\n`,
    emptyTables: tables.filter((_, index) => !inserts[index]).map(({ name }) => name),
  };
}

/** TypeORM's table of migrations, and then what each of today's migrations says. */
async function schema(url: string): Promise<string[]> {
  const [{ key }] = await query(
    url,
    "SELECT quote_ident(conname) AS key FROM pg_constraint WHERE conrelid = 'waybill.migrations'::regclass AND contype = 'p'",
  );
  const statements = [
    'CREATE SCHEMA waybill;',
    `CREATE TABLE waybill.migrations (id serial CONSTRAINT ${key} PRIMARY KEY, timestamp bigint NOT NULL, name varchar NOT NULL);`,
  ];
  const runner = { query: (sql: string) => statements.push(sql.replace(/^ {2}/gm, '').trim().replace(/;?$/, ';')) };
  const time = ({ name = '' }) => Number(name.slice(-13));
  const inOrder = migrations.map((Migration) => new Migration()).sort((a, b) => time(a) - time(b));
  for (const migration of inOrder) await migration.up(runner as never);
  return statements;
}

async function insertInto(url: string, { name, columns }: { name: string; columns: string[] }): Promise<string> {
  const texts = columns.map((column) => `${column}::text`).join(', ');
  const rows = await query<{ cells: (string | null)[] }>(url, `SELECT ARRAY[${texts}] AS cells FROM ${name}`);
  const values = rows.map(({ cells }) => `(${cells.map(literal).join(', ')})`).join(',\n');
  return values && `INSERT INTO ${name} (${columns.join(', ')}) OVERRIDING SYSTEM VALUE VALUES\n${values};`;
}

const literal = (text: string | null) => (text === null ? 'NULL' : pg.escapeLiteral(text).trim());
