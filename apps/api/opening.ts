import { type Database, migrate, type Schema } from '#db';
import { type Engine, refreshRows, refuseUnlessLost, registerSecret, registerWorkflows, requireSecrets } from '#engine';
import { refuseUnknownProjectionTypes, refuseUnusedHooks } from './config-checks.ts';
import type { Config } from './config.ts';
import { SetupError } from './setup-error.ts';

export interface Opening {
  /** Start even if open orders are on a workflow version that is not configured. */
  allowStranded?: boolean;
  /** Only `create`, the default, accepts a database that Waybill has never used. `read` neither migrates nor records. */
  access?: 'create' | 'change' | 'read';
  /**
   * With `access: 'read'`, what the command reads. This decides whether it can use an earlier release's database.
   * - `log`: events, keys and workflows, which are the same in every release.
   * - `orders` (the default): the orders' rows, which need format 2 or later.
   * - `attention`: what only this release's migrations add, such as which orders need attention.
   */
  reads?: 'log' | 'orders' | 'attention';
  /** The key ids that `waybill adopt` is about to adopt. A start that writes requires every other secret. */
  lostSecrets?: string[];
  /** One more check that can refuse the start, for a database that is about to be migrated. */
  beforeMigrating?: (database: Database) => Promise<unknown>;
}

export const HOW_TO_MIGRATE =
  'To upgrade it, back it up, stop the earlier release, which cannot run afterwards, and run `waybill migrate`.';

/**
 * Makes the database ready, and returns the migrations that it ran. Every check that can refuse a start comes before
 * the first write, so the release that made the database still runs on it after a refusal.
 */
export async function prepareDatabase(
  engine: Pick<Engine, 'database' | 'keyring' | 'workflows' | 'resources' | 'logger'>,
  schema: Schema | undefined,
  config: Config,
  { allowStranded, access = 'create', reads = 'orders', lostSecrets, beforeMigrating }: Opening,
): Promise<string[]> {
  const { database, keyring, workflows, resources, logger } = engine;
  if (!schema && access !== 'create') {
    throw new SetupError(
      "The database holds none of Waybill's data. Check DATABASE_URL or WAYBILL_DATA_DIR, or begin with `waybill migrate`.",
    );
  }
  if (schema && access === 'read') refuseUnreadable(schema, reads);
  else if (schema) await requireSecrets(database.pool, keyring, lostSecrets);
  if (lostSecrets) await refuseUnlessLost(engine, lostSecrets);
  const versions = schema ? await registerWorkflows(database, workflows, { allowStranded, readOnly: true }) : [];
  refuseUnusedHooks(config, versions);
  await refuseUnknownProjectionTypes(engine, config, schema !== undefined);
  if (access === 'read') return resources.read().then(() => []);
  if (schema?.isEarlier) await beforeMigrating?.(database);

  const migrated = await migrate(database);
  // Secrets and workflows are checked again as they are registered, since another process may be starting too.
  if (!lostSecrets) await registerSecret(database, keyring, logger);
  await registerWorkflows(database, workflows, { allowStranded });
  await refreshRows(engine, logger);
  await resources.read();
  await resources.renewSecrets(keyring);
  return migrated;
}

function refuseUnreadable({ format, isEarlier, hasStaleRows }: Schema, reads: Opening['reads']): void {
  if (reads === 'log') return;
  if (isEarlier && (format === 1 || hasStaleRows || reads === 'attention')) {
    throw new SetupError(
      `The database is an earlier release's, which this command cannot read as it is. Nothing was changed. Run the command with that release. ${HOW_TO_MIGRATE}`,
    );
  }
  if (hasStaleRows) {
    throw new SetupError("The database's upgrade has not finished. Nothing was changed. Run `waybill migrate` first.");
  }
}
