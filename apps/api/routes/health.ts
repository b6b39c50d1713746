import { type Database, DatabaseTooNew, readMigrations } from '#db';
import { unavailable } from '#engine';
import { z } from 'zod';
import { route, type Route } from '../http/route.ts';

const ok = { status: 'ok' };
const probe = {
  method: 'get',
  role: 'public',
  isProbe: true,
  query: z.object({}),
  reply: z.object({ status: z.literal('ok') }),
} as const;

export function healthRoutes(database: Database, draining: AbortSignal): Route[] {
  // The route is public, so requests that arrive together share one query.
  let pinging: Promise<unknown> | undefined;
  const ping = (): Promise<unknown> => (pinging ??= readMigrations(database).finally(() => (pinging = undefined)));
  return [
    route({ ...probe, name: 'checkHealth', path: '/healthz', summary: 'The process is alive', handle: () => ok }),
    route({
      ...probe,
      name: 'checkReadiness',
      path: '/readyz',
      summary:
        'The database answers, no newer release has migrated it, its clock agrees, and the process is not shutting down',
      async handle() {
        if (draining.aborted) throw unavailable('This process is shutting down.');
        await ping().catch((error: unknown) => {
          const replace = 'A newer Waybill has migrated the database. Replace this process.';
          throw unavailable(error instanceof DatabaseTooNew ? replace : 'The database does not answer.', error);
        });
        await database.clock.now();
        return ok;
      },
    }),
  ];
}
