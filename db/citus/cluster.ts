import type { Sql } from '../database.ts';

/** The database cannot be distributed as it is set up. The message says what to change. */
export class CitusNotReady extends Error {}

/** Asks only PostgreSQL's own catalog unless Citus is there, so it is safe in a transaction on any server. */
export async function isDistributed(sql: Sql): Promise<boolean> {
  if (!(await hasExtension(sql))) return false;
  const { rowCount } = await sql.query(
    "SELECT FROM pg_dist_partition WHERE logicalrelid = to_regclass('waybill.orders') AND partmethod = 'h'",
  );
  return rowCount === 1;
}

/** How many workers can take shards. Throws `CitusNotReady` when there is none. */
export async function countWorkers(sql: Sql): Promise<number> {
  if (!(await hasExtension(sql))) {
    const { rowCount } = await sql.query("SELECT FROM pg_available_extensions WHERE name = 'citus'");
    throw new CitusNotReady(
      rowCount === 1
        ? 'This database does not have the Citus extension. Run CREATE EXTENSION citus in it, on the coordinator and on each worker.'
        : 'This PostgreSQL does not have the Citus extension. Set DATABASE_URL to a Citus coordinator.',
    );
  }
  const { rowCount: workers } = await sql.query(
    "SELECT FROM pg_dist_node WHERE groupid <> 0 AND isactive AND shouldhaveshards AND noderole = 'primary'",
  );
  if (workers) return workers;
  throw new CitusNotReady(
    "Citus has no workers in this database. On the coordinator, run SELECT citus_set_coordinator_host('HOST', PORT),\n" +
      "and then SELECT citus_add_node('HOST', PORT) for each worker.",
  );
}

/** A worker has the sharded tables but not the coordinator's own, so it would look like a damaged database. */
export async function refuseWorker(sql: Sql): Promise<void> {
  if (!(await hasExtension(sql))) return;
  const { rowCount } = await sql.query('SELECT FROM pg_dist_local_group WHERE groupid <> 0');
  if (rowCount) throw new CitusNotReady('This is a Citus worker. Set DATABASE_URL to the coordinator.');
}

async function hasExtension(sql: Sql): Promise<boolean> {
  return (await sql.query("SELECT FROM pg_extension WHERE extname = 'citus'")).rowCount === 1;
}
