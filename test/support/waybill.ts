import { listen } from '../../apps/api/http/server.ts';
import { createLogger } from '../../apps/api/logger.ts';
import { allRoutes } from '../../apps/api/routes/index.ts';
import { openServices, type WaybillOptions } from '../../apps/api/services.ts';
import { newPrinters } from '../../libs/fulfilment/documents/printer.ts';
import { ADMIN_KEY, Api, SECRET } from './api.ts';
import { createMigratedDatabase, query } from './database.ts';

type Options = Partial<WaybillOptions> & { runWorker?: boolean; rateLimit?: number; port?: number };
export type TestWaybill = Awaited<ReturnType<typeof startWaybill>>;

/** A printer's thread takes over a second to start from source, so all the Waybills of a process share these. */
const sharedPrinters = newPrinters();

/** Waybill in this process, on a real socket, and on a new database unless it is given one. */
export async function startWaybill({ runWorker = true, rateLimit = 0, port = 0, ...options }: Options = {}) {
  const own = options.database ? undefined : await createMigratedDatabase();
  const databaseUrl = (own?.url ?? options.database) as string;
  const logger = createLogger(process.env.WAYBILL_LOG_LEVEL ?? 'silent');
  const services = await openServices({
    database: databaseUrl,
    secret: SECRET,
    adminKey: ADMIN_KEY,
    logger,
    ...options,
  });
  const { printers } = services.fulfilment;
  Object.assign(printers, sharedPrinters);
  const server = await listen(allRoutes(services), services, { host: '127.0.0.1', port, rateLimit });
  (runWorker ? services.worker : services.upkeep).start();
  async function stop() {
    await server.close();
    // Closing ends the threads of its printers, so it is handed idle ones.
    Object.assign(printers, newPrinters());
    await services.close();
    await own?.drop();
  }
  let stopped: Promise<void> | undefined;
  return {
    api: new Api(server.url),
    services,
    databaseUrl,
    sql: (text: string, values?: unknown[]) => query(databaseUrl, text, values),
    stop: () => (stopped ??= stop()),
  };
}

/** One Waybill for a file's tests. Its fields are there once they run. */
export function useWaybill(options?: Options): TestWaybill {
  const waybill = {} as TestWaybill;
  beforeAll(async () => void Object.assign(waybill, await startWaybill(options)));
  afterAll(() => waybill.stop?.());
  return waybill;
}

/** Returns a function that takes anything with `stop` or `drop`, and ends it after the test, the newest first. */
export function useCleanUp() {
  const started: { stop?(): unknown; drop?(): unknown }[] = [];
  afterEach(async () => {
    for (const thing of started.splice(0).reverse()) await (thing.stop ?? thing.drop)?.call(thing);
  });
  return async <Thing extends (typeof started)[number]>(starting: Thing | Promise<Thing>): Promise<Thing> => {
    const thing = await starting;
    started.push(thing);
    return thing;
  };
}
