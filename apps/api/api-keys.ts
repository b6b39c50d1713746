import { hash, randomBytes } from 'node:crypto';
import { type ApiKeyEntity, insertApiKey, isSameName, listApiKeys, revokeApiKey } from '#db';
import { type Call, type Engine, newId, once, timeSchema } from '#engine';
import { parse, Problem, type Role, roles } from '#orders';
import { z } from 'zod';

export { type Role, roles };

/** Whoever sends a request. `actor` is what their events name. */
export interface Caller {
  actor: string;
  role: Role;
}

export const keySchema = z.object({
  id: z.string(),
  name: z.string(),
  role: z.enum(roles),
  created_at: timeSchema,
  revoked_at: timeSchema.nullable(),
});
export type ApiKey = z.infer<typeof keySchema>;

export const newKeyShape = z.strictObject({
  name: z
    .string()
    .trim()
    .regex(/^\P{C}*$/u)
    .min(1)
    .max(64)
    .describe('Events name their actor `key:NAME`. A name is never reused, in any letter case.'),
  role: z.enum(roles),
});

/** The name of the key that is given as a setting. It is not stored. */
const ADMIN = 'admin';
/** A key that another process revoked stops working here within this time. */
const CACHE_MS = 1000;

// Keys are long and random, so a fast hash protects them as well as a slow one would.
const digestOf = (key: string): string => hash('sha256', key);

/** API keys, stored as digests. */
export class ApiKeys {
  private readonly adminDigests: string[];
  private callers = new Map<string, Caller>();
  private readAt = -Infinity;
  private reading?: Promise<void>;

  constructor(
    private readonly engine: Pick<Engine, 'database' | 'keyring'>,
    adminKey?: string,
  ) {
    // Node reads a header as Latin-1, which is how a browser sends it. curl sends UTF-8.
    this.adminDigests = adminKey ? [adminKey, Buffer.from(adminKey).toString('latin1')].map(digestOf) : [];
  }

  /**
   * Finds whose key this is. A key that is not cached may just have been made by another process, so the keys are read
   * again, unless `trustCache` says not to.
   */
  async identify(key: string, trustCache: () => Promise<boolean>): Promise<Caller | undefined> {
    const digest = digestOf(key);
    if (this.adminDigests.includes(digest)) return { actor: `key:${ADMIN}`, role: 'admin' };
    if (performance.now() - this.readAt > CACHE_MS) await this.read();
    if (!this.callers.has(digest) && !(await trustCache())) await this.readAnew();
    return this.callers.get(digest);
  }

  /** Makes a key. Only its digest is stored, so the key itself cannot be shown later. */
  async create(input: unknown, call: Call = {}): Promise<ApiKey & { key: string }> {
    const { name, role } = parse(newKeyShape, input);
    const created_at = await this.engine.database.clock.now();
    return once(this.engine, call, ['key', input], async (transaction) => {
      const key = `wb_${randomBytes(24).toString('base64url')}`;
      const digest = Buffer.from(digestOf(key), 'hex');
      const entity = { id: newId(), name, role, digest, created_at, revoked_at: null };
      if (isSameName(name, ADMIN) || !(await insertApiKey(transaction, entity))) throw Problem.on('name', 'taken');
      return { ...present(entity), key };
    });
  }

  async list(): Promise<ApiKey[]> {
    return (await listApiKeys(this.engine.database)).map(present);
  }

  /** The role of every key, revoked ones too, by actor. A key's role never changes, and its name is never reused. */
  async roles(): Promise<Record<string, Role>> {
    const keys = [{ name: ADMIN, role: 'admin' } as const, ...(await this.list())];
    return Object.fromEntries(keys.map(({ name, role }) => [`key:${name}`, role]));
  }

  async revoke(idOrName: string): Promise<ApiKey> {
    const keys = await this.list();
    const key = keys.find(({ id }) => id === idOrName) ?? keys.find(({ name }) => name === idOrName);
    if (!key) throw Problem.notFound('API key');
    if (key.revoked_at) return key;
    const now = new Date();
    await revokeApiKey(this.engine.database, key.id, now);
    await this.readAnew();
    return { ...key, revoked_at: now.toISOString() };
  }

  /** Waits for any read in progress and then reads again, because that read may have begun before the latest change. */
  private async readAnew(): Promise<void> {
    await this.reading;
    await this.read();
  }

  private read(): Promise<void> {
    const startedAt = performance.now();
    return (this.reading ??= listApiKeys(this.engine.database)
      .then((keys) => {
        const live = keys.filter(({ revoked_at }) => !revoked_at);
        this.callers = new Map(
          live.map(({ digest, name, role }) => [digest.toString('hex'), { actor: `key:${name}`, role }]),
        );
        this.readAt = startedAt;
      })
      .finally(() => (this.reading = undefined)));
  }
}

function present({ id, name, role, created_at, revoked_at }: ApiKeyEntity): ApiKey {
  return { id, name, role, created_at: created_at.toISOString(), revoked_at: revoked_at?.toISOString() ?? null };
}
