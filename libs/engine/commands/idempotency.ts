import { hash } from 'node:crypto';
import { type Database, keepReply, type Sql, takeKey } from '#db';
import { DEFAULT_ACTOR, Problem } from '#orders';
import type { Keyring } from '../log/keyring.ts';
import type { Call } from './call.ts';
import { asProblem } from './outage.ts';

/** An idempotency key, and the request that it came with. */
export class Claim {
  readonly key: string;
  private readonly request: string;

  private constructor(
    { actor = DEFAULT_ACTOR, idempotencyKey }: Call,
    request: unknown,
    private readonly keyring: Keyring,
  ) {
    this.key = hash('sha256', JSON.stringify([actor, idempotencyKey])).slice(0, 40);
    this.request = JSON.stringify(request, sortingKeys);
  }

  static of(call: Call, request: unknown, keyring: Keyring): Claim | undefined {
    return call.idempotencyKey === undefined || call.dryRun ? undefined : new Claim(call, request, keyring);
  }

  /** The request's HMAC. A plain hash would let someone guess the request's personal data after it has been erased. */
  get fingerprint(): string {
    return this.keyring.current.sign('request', this.request);
  }

  checkSameRequest(fingerprint: string): void {
    if (this.keyring.all.some((key) => key.sign('request', this.request) === fingerprint)) return;
    throw new Problem(
      'idempotency_key_reused',
      'This idempotency key came with another request before. Use a new key.',
    );
  }
}

function sortingKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * Idempotency for what is not an order's command, such as making an API key. `work` runs in a transaction with the
 * key's record, so it happens once. Its result must be JSON, and is kept encrypted.
 */
export async function once<Result>(
  { database, keyring }: { database: Database; keyring: Keyring },
  call: Call,
  request: unknown,
  work: (transaction: Sql) => Promise<Result>,
): Promise<Result> {
  const claim = Claim.of(call, request, keyring);
  try {
    return await database.transaction(async (transaction) => {
      const earlier = claim && (await takeKey(transaction, claim.key, claim.fingerprint));
      if (earlier) claim.checkSameRequest(earlier.fingerprint);
      if (earlier?.reply) return JSON.parse(keyring.decrypt(earlier.reply)) as Result;
      const result = await work(transaction);
      if (claim) await keepReply(transaction, claim.key, keyring.current.encrypt(JSON.stringify(result ?? null)));
      return result;
    });
  } catch (error) {
    throw asProblem(error, call);
  }
}

class NotYetDone extends Error {}

/**
 * Honours an idempotency key for work that spans many transactions, which `once` cannot wrap. The key is looked up
 * before the work and recorded after it, so the work must be safe to repeat.
 */
export async function onceFinished<Result>(
  storage: { database: Database; keyring: Keyring },
  call: Call,
  request: unknown,
  work: () => Promise<Result>,
): Promise<Result> {
  if (call.idempotencyKey === undefined || call.dryRun) return work();
  try {
    return await once<Result>(storage, call, request, () => Promise.reject(new NotYetDone()));
  } catch (error) {
    if (!(error instanceof NotYetDone)) throw error;
  }
  const result = await work();
  return once(storage, call, request, () => Promise.resolve(result));
}
