import { type Database, holdSecrets, listSecrets, recordSecret, type Sql, type UsedSecret } from '#db';
import type { Logger } from '../monitoring/logger.ts';
import type { Keyring } from './keyring.ts';

/** The database has been used with a secret that this process was not given. */
export class MissingSecret extends Error {
  override readonly name = 'MissingSecret';

  constructor(missing: UsedSecret[]) {
    const named = missing.map(({ key_id, first_used_at }) => `${key_id}, used since ${first_used_at.toJSON()}`);
    super(
      [
        `This database needs a secret that is neither WAYBILL_SECRET nor in WAYBILL_PREVIOUS_SECRETS (key id ${named.join('; ')}).`,
        '- If a setting is mistyped or missing, correct it.',
        '- To change the secret, keep the old one in WAYBILL_PREVIOUS_SECRETS.',
        `- If it is lost for good, keep the new one set and run \`waybill adopt ${missing.map(({ key_id }) => key_id).join(' ')}\`. That takes what it signed on trust: see docs/log.md.`,
      ].join('\n'),
    );
  }
}

/** The secrets that have been used here, are not known to be lost, and are not on the keyring. */
export async function missingSecrets(sql: Sql, keyring: Keyring): Promise<UsedSecret[]> {
  return (await listSecrets(sql)).filter(({ key_id, lost_at }) => !lost_at && !keyring.find(key_id));
}

export async function requireSecrets(sql: Sql, keyring: Keyring, except: string[] = []): Promise<void> {
  const missing = await missingSecrets(sql, keyring);
  if (missing.some(({ key_id }) => !except.includes(key_id))) throw new MissingSecret(missing);
}

/**
 * Call before signing anything. Checks that this process has every secret used so far, and records its own, which every
 * later process must then have.
 */
export function registerSecret(database: Database, keyring: Keyring, logger: Logger): Promise<void> {
  const { id } = keyring.current;
  return database.transaction(async (sql) => {
    await holdSecrets(sql);
    await requireSecrets(sql, keyring);
    const used = await listSecrets(sql);
    if (used.some(({ key_id, lost_at }) => key_id === id && !lost_at)) return;
    await recordSecret(sql, id);
    // While the old secret is in WAYBILL_PREVIOUS_SECRETS, a mistyped secret looks like a new one, so warn.
    if (used.length > 0) logger.warn({ key_id: id }, 'WAYBILL_SECRET has changed. Keep it: every later start needs it');
  });
}
