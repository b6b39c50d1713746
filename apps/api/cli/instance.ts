import { resolve } from 'node:path';
import { holdsDatabase, isOutage, openEmbedded, tlsAdvice } from '#db';
import { endTracing, type Engine, MissingSecret, missingSecrets, untilAborted, withTimeLimit } from '#engine';
import { checkFulfilment, withEnvironment } from '../fulfilment-settings.ts';
import { createLogger } from '../logger.ts';
import type { Opening } from '../opening.ts';
import { openServices, type Services, type WaybillOptions } from '../services.ts';
import { SetupError } from '../setup-error.ts';
import { shopsIn } from '../shop-settings.ts';
import { checkOidc, oidcVariables } from '../staff/settings.ts';
import { withVariables } from '../variables.ts';
import { loadConfig } from './config-file.ts';
import { readSettings, type Settings } from './settings.ts';

const LAST_SPANS_MS = 5000;

/** The services, with the settings that they were opened with. */
export interface Instance extends Services {
  settings: Settings;
  /** The admin key that is kept in the embedded data folder, when it is the one in use. */
  keptKey?: string;
}

/** Opens Waybill as the environment and the configuration file say, runs `work`, and closes it again. */
export async function withInstance<Result>(
  work: (instance: Instance) => Promise<Result>,
  opening: Opening = {},
): Promise<Result> {
  const { access = 'create' } = opening;
  const settings = readSettings();
  const publicUrl = `http://127.0.0.1:${settings.PORT}`;
  const config = withEnvironment({ publicUrl, ...(await loadConfig(settings.WAYBILL_CONFIG)) }, process.env);
  // Check these settings first, so that a mistake is reported before the embedded database is started.
  const { oidc } = withVariables<Pick<WaybillOptions, 'oidc'>>({}, oidcVariables, process.env);
  checkOidc({ oidc }, checkFulfilment(config).publicUrl);
  const inbound = shopsIn(process.env);
  if (access !== 'create' && !settings.DATABASE_URL) await refuseEmptyFolder(settings.WAYBILL_DATA_DIR);
  const { connection, keptKey, close } = await connect(settings);
  try {
    const options = {
      ...config,
      ...connection,
      webhooks: {
        ...config.webhooks,
        allowPrivateTargets: settings.WAYBILL_WEBHOOKS_ALLOW_PRIVATE ?? config.webhooks?.allowPrivateTargets,
      },
      inbound,
      oidc,
      poolSize: settings.WAYBILL_POOL_SIZE,
      logger: createLogger(settings.WAYBILL_LOG_LEVEL),
    };
    const services = await openServices(options, opening).catch(explainDatabase);
    try {
      if (access === 'read') await warnReader(services.engine);
      return await work({ ...services, settings, keptKey });
    } finally {
      await services.close();
    }
  } finally {
    await Promise.all([close?.(), sendLastSpans()]);
  }
}

/** Sends the spans that the SDK still holds. The time limit lets the process exit when the collector is down. */
async function sendLastSpans(): Promise<void> {
  await withTimeLimit(LAST_SPANS_MS, undefined, (signal) => untilAborted(signal, endTracing)).catch(() =>
    console.error('The last spans could not be sent. Check that the collector runs.'),
  );
}

async function warnReader({ database, keyring }: Pick<Engine, 'database' | 'keyring'>): Promise<void> {
  if (database.reading?.isEarlier) console.error("The database is an earlier release's, and is read as it is.");
  const missing = await missingSecrets(database.pool, keyring);
  if (missing.length > 0) console.error(new MissingSecret(missing).message);
}

async function refuseEmptyFolder(dataDir: string): Promise<void> {
  if (await holdsDatabase(dataDir)) return;
  throw new SetupError(
    `There is no database in ${resolve(dataDir)}. Set WAYBILL_DATA_DIR or DATABASE_URL to yours, or make one with \`waybill migrate\`.`,
  );
}

interface Connected {
  connection: Pick<WaybillOptions, 'database' | 'secret' | 'previousSecrets' | 'adminKey'>;
  keptKey?: string;
  close?: () => Promise<void>;
}

async function connect(settings: Settings): Promise<Connected> {
  const {
    DATABASE_URL: url,
    WAYBILL_SECRET: secret,
    WAYBILL_PREVIOUS_SECRETS: previous,
    WAYBILL_ADMIN_KEY: adminKey,
  } = settings;
  if (url) {
    if (!secret)
      throw new SetupError(
        'WAYBILL_SECRET is required with DATABASE_URL. Make one with `openssl rand -hex 32`, and keep it.',
      );
    return { connection: { database: url, secret, previousSecrets: previous, adminKey } };
  }
  const embedded = await openEmbedded(settings.WAYBILL_DATA_DIR, settings.WAYBILL_POSTGRES).catch((error: unknown) => {
    throw new SetupError((error as Error).message, { cause: error });
  });
  return {
    connection: {
      database: embedded.url,
      secret: secret ?? embedded.secret,
      previousSecrets: [...previous, embedded.secret],
      adminKey: adminKey ?? embedded.adminKey,
    },
    keptKey: adminKey ? undefined : embedded.adminKey,
    close: () => embedded.close(),
  };
}

function explainDatabase(error: unknown): never {
  const { code = '', message } = error as Error & { code?: string };
  if (code === 'ERR_INVALID_URL') {
    throw new SetupError('DATABASE_URL is not a URL. Check its port, and percent-encode a # or / in its password.');
  }
  if (tlsAdvice(error)) throw new SetupError(`Cannot use the database at DATABASE_URL: ${message}`);
  if (code === '28P01') {
    throw new SetupError(
      `Cannot use the database (${message}). Check DATABASE_URL. Under Compose, POSTGRES_PASSWORD counts only at the first start: see docs/operations.md.`,
    );
  }
  // A refused sign-in, a missing database, or a missing privilege.
  if (!isOutage(error) && !/^(28|3D|42501)/.test(code) && !/\b(SASL|SSL|certificate)\b/.test(message)) throw error;
  throw new SetupError(`Cannot use the database (${message || code}). Check that it runs, and check DATABASE_URL.`);
}
