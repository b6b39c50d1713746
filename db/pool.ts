import pg from 'pg';

/** A connection that has had data from the server this recently is not presumed dead. */
const SILENT_MS = 10_000;

export function createPool(connectionString: string, max: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    max,
    application_name: 'waybill',
    connectionTimeoutMillis: 5000,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: SILENT_MS,
  });
  // A dropped connection emits 'error', which ends the process without a listener. The query that meets it reports it.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  dropSilentConnectionsAfterTimeout(pool);
  return pool;
}

/** pg's parsers are global, so an app that embeds Waybill can change them under it, and signatures would not verify. */
export async function refuseOtherParsers(pool: pg.Pool): Promise<void> {
  const { rows } = await pool.query<{ time: unknown; json: unknown }>("SELECT now() AS time, '{}'::json AS json");
  if (rows[0]?.time instanceof Date && typeof rows[0].json === 'object') return;
  throw new TypeError(
    "Waybill needs pg's own parsers for timestamptz and json, and the ISO DateStyle. Set yours on a pool of their own, with `types`.",
  );
}

/**
 * A host that loses power closes no connection. The pollers' queries have a time limit, so one of them notices. Then
 * every silent connection goes at once: otherwise each would cost its own timeout, and a query without one would hang.
 */
function dropSilentConnectionsAfterTimeout(pool: pg.Pool): void {
  const activeAt = new Map<pg.Connection['stream'], number>();
  pool.on('connect', ({ connection: { stream } }) => {
    const touch = (): void => void activeAt.set(stream, performance.now());
    stream.on('data', touch).once('close', () => activeAt.delete(stream));
    touch();
  });
  pool.on('release', (error: Error | undefined) => {
    if (error?.message !== 'Query read timeout') return;
    for (const [stream, time] of activeAt) if (performance.now() - time > SILENT_MS) stream.destroy();
  });
}
