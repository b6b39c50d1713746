import {
  type Database,
  lastResourceChange,
  listResources,
  replaceResourceSecrets,
  type Sql,
  type StoredResource,
} from '#db';
import { type Job, Poller } from '../jobs/poller.ts';
import type { Keyring } from '../log/keyring.ts';
import type { Logger } from '../monitoring/logger.ts';

/** A change must reach every process within two seconds. */
const FRESH_MS = 1000;

/** The stored resources, as this process last read them. Keeping them fresh costs one small query a second. */
export class ResourceCache {
  /** In sequence. A resource that has not changed stays the same object. */
  rows: readonly StoredResource[] = [];
  private revision = 0;
  private readAt = -Infinity;
  private reading?: Promise<void>;

  constructor(private readonly database: Database) {}

  get isFresh(): boolean {
    return performance.now() - this.readAt < FRESH_MS;
  }

  /**
   * Reads the settings again unless they are fresh. A caller that holds a transaction passes it, since the pool may
   * have no other connection.
   */
  async freshen(transaction?: Sql): Promise<void> {
    if (this.isFresh) return;
    await (transaction
      ? this.read(transaction)
      : (this.reading ??= this.read().finally(() => (this.reading = undefined))));
  }

  /** Reads the settings. Afterwards the cache has every change that was committed before the call. */
  async read(transaction?: Sql): Promise<void> {
    // A command that only reads may have been given an earlier release's database, which has no such tables.
    if (this.database.reading?.isEarlier) return;
    const [sql, began, { rows: known, revision: since }] = [transaction ?? this.database.pool, performance.now(), this];
    const revision = await lastResourceChange(sql);
    // A lower revision in a transaction is only its older snapshot. Outside one, it means that a backup was restored.
    if (revision < since && transaction) return;
    const listed = revision === since ? undefined : await listResources(sql, revision < since ? 0 : since);
    if (began < this.readAt) return;
    const byName = new Map(listed && known.map((row) => [`${row.kind} ${row.name}`, row]));
    this.rows =
      listed?.flatMap((row) => (row.value ? (row as StoredResource) : (byName.get(`${row.kind} ${row.name}`) ?? []))) ??
      known;
    [this.revision, this.readAt] = [revision, began];
  }

  /** Keeps the cache fresh for hooks and polls, since no request freshens it for them. */
  job(logger: Logger): Job {
    return new Poller('settings', FRESH_MS / 2, logger, () => this.freshen());
  }

  /** Encrypts stored credentials again under the current secret, so that they survive the loss of an earlier secret. */
  async renewSecrets(keyring: Keyring): Promise<void> {
    for (const row of this.rows) {
      const key = row.secrets && keyring.keyOf(row.secrets);
      if (!row.secrets || !key || key === keyring.current) continue;
      await replaceResourceSecrets(this.database.pool, row, keyring.current.encrypt(key.decrypt(row.secrets)));
    }
  }
}
