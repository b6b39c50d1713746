import { once } from 'node:events';
import { createServer } from 'node:net';
import { Problem } from '#orders';
import { Command } from 'commander';
import type { ApiKeys } from '../api-keys.ts';
import type { Listening, ServerOptions } from '../http/server.ts';
import { SetupError } from '../setup-error.ts';
import { type Instance, withInstance } from './instance.ts';
import { readSettings, type Settings } from './settings.ts';
import { stopSignal } from './signals.ts';

export const serve = new Command('serve')
  .description('Migrate, serve the API and the console, and run hooks')
  .option('--no-worker', 'leave hooks and deadlines to `waybill worker`')
  .addHelpText('after', '\nExample:\n  PORT=8080 waybill serve')
  .action(async (flags: { worker: boolean }) => {
    const stopped = stopSignal();
    await withInstance(
      async (instance) => {
        const { engine, keys, worker, upkeep, settings, keptKey } = instance;
        const options = { host: settings.HOST, port: settings.PORT, rateLimit: settings.WAYBILL_RATE_LIMIT };
        const server = await listenOn(instance, options, 'PORT');
        try {
          (flags.worker ? worker : upkeep).start();
          console.log(welcome(server.url, keptKey ?? (await firstKey(keys, settings)), instance));
          engine.logger.info({ signal: await stopped }, 'shutting down');
        } finally {
          await Promise.all([server.close(), worker.stop()]);
        }
      },
      { beforeMigrating: () => tryPort('PORT') },
    );
  });

export const worker = new Command('worker')
  .description('Run hooks, deadlines and webhooks, without serving')
  .addHelpText('after', '\nExample:\n  DATABASE_URL=postgres://… WAYBILL_SECRET=… waybill worker')
  .action(async () => {
    const stopped = stopSignal();
    await withInstance(
      async (instance) => {
        const { engine, worker, settings } = instance;
        const { HOST: host, WAYBILL_METRICS_PORT: port } = settings;
        const probes =
          port === undefined
            ? undefined
            : await listenOn(instance, { host, port, probesOnly: true }, 'WAYBILL_METRICS_PORT');
        worker.start();
        console.log(`Waybill worker is running.${probes ? ` Metrics: ${probes.url}/metrics` : ''}`);
        engine.logger.info({ signal: await stopped }, 'shutting down');
        await Promise.all([probes?.close(), worker.stop()]);
      },
      { beforeMigrating: () => tryPort('WAYBILL_METRICS_PORT') },
    );
  });

/**
 * Checks that the port is free before migrating. The earlier release may still be listening there, and it cannot run on
 * a migrated database.
 */
async function tryPort(setting: 'PORT' | 'WAYBILL_METRICS_PORT'): Promise<void> {
  const { HOST: host, [setting]: port } = readSettings();
  if (port === undefined) return;
  const server = createServer((socket) => socket.destroy()).listen({ host, port });
  await once(server, 'listening').catch((error: unknown) => explainAddress(error, { host, port }, setting));
  await once(server.close(), 'close');
}

/** Express and the routes are loaded only here, so that the other commands start sooner. */
async function listenOn(instance: Instance, options: ServerOptions, setting: string): Promise<Listening> {
  const [{ listen }, { allRoutes }] = await Promise.all([import('../http/server.ts'), import('../routes/index.ts')]);
  instance.metrics.watchProcess();
  return listen(allRoutes(instance), instance, options).catch((error: unknown) =>
    explainAddress(error, options, setting),
  );
}

function explainAddress(error: unknown, { host, port }: ServerOptions, setting: string): never {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EADDRINUSE')
    throw new SetupError(`Port ${port} is in use. Stop what listens there, or set ${setting} to another.`);
  throw code ? new SetupError(`Cannot listen on ${host}, port ${port} (${code}). Check HOST and ${setting}.`) : error;
}

/**
 * Makes the first admin key, if there is no key yet. With `DATABASE_URL` there is no data folder to keep a key in, so
 * this key is stored as a digest and shown once.
 */
async function firstKey(keys: ApiKeys, settings: Settings): Promise<string | undefined> {
  if (settings.WAYBILL_ADMIN_KEY || (await keys.list()).length > 0) return undefined;
  try {
    return (await keys.create({ name: 'first-admin', role: 'admin' })).key;
  } catch (error) {
    // Another process, starting at the same moment, made it.
    if (error instanceof Problem && error.code === 'validation_failed') return undefined;
    throw error;
  }
}

function welcome(
  url: string,
  key: string | undefined,
  { settings, keptKey }: Pick<Instance, 'settings' | 'keptKey'>,
): string {
  const order = JSON.stringify({ currency: 'EUR', lines: [{ name: 'Teapot', quantity: 1, unit_price: 2400 }] });
  const elsewhere = settings.WAYBILL_ADMIN_KEY
    ? 'as in WAYBILL_ADMIN_KEY'
    : 'made earlier; `waybill keys create` makes another';
  return `
Waybill is listening on ${url}

  Admin key  ${key ?? elsewhere}${key && !keptKey ? '  (shown only this once)' : ''}
  Console    ${url}/admin/${key ? `#key=${key}` : ''}
  API docs   ${url}/docs

Place an order:

  curl ${url}/v1/orders -H "Authorization: Bearer ${key ?? '$WAYBILL_ADMIN_KEY'}" -H 'Content-Type: application/json' -d '${order}'
`;
}
