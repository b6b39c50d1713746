import { randomBytes } from 'node:crypto';
import pg from 'pg';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** Makes an empty database on the run's PostgreSQL, or on the given one. Under `npm run test:citus` it is distributed. */
export async function createDatabase(serverUrl = process.env.TEST_DATABASE_URL): Promise<TestDatabase> {
  if (!serverUrl)
    throw new Error('TEST_DATABASE_URL is not set. Run the tests with `npm test`, which starts a server.');
  if (serverUrl !== process.env.CITUS_URL) return createEmptyDatabase(serverUrl);
  return (await import('../citus/cluster.ts')).createDistributedDatabase();
}

/** As `createDatabase`, but with Waybill's schema in it. Copying that is cheaper than migrating. */
export function createMigratedDatabase(): Promise<TestDatabase> {
  const { TEST_DATABASE_URL: serverUrl, TEST_TEMPLATE: template, CITUS_URL } = process.env;
  return serverUrl && template && serverUrl !== CITUS_URL ? copyOf(template, serverUrl) : createDatabase();
}

export const createEmptyDatabase = (serverUrl: string, name?: string) => copyOf('DEFAULT', serverUrl, name);

async function copyOf(
  template: string,
  serverUrl: string,
  name = `waybill_test_${randomBytes(8).toString('hex')}`,
): Promise<TestDatabase> {
  // Copying the files takes a fifth of the CPU time of the default, which logs every page.
  await query(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    url: url.href,
    drop: async () => void (await query(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)),
  };
}

/** Runs one statement on a connection of its own, and returns its rows. */
export async function query<Row extends pg.QueryResultRow>(
  url: string,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query<Row>(sql, values)).rows;
  } finally {
    await client.end();
  }
}
