import { Problem } from '#orders';
import type { Request } from 'express';
import type { ApiKeys, Caller } from '../api-keys.ts';
import type { Sessions } from '../staff/sessions.ts';
import { Cookies } from './cookies.ts';
import { RateLimit } from './rate-limit.ts';
import type { Route } from './route.ts';

/** Says who sent a request, or gives nothing to refuse it with a 401. */
export type Authenticate = (req: Request) => Caller | null | undefined | Promise<Caller | null | undefined>;

const BEARER = /^Bearer +(.+)$/i;
const FAILED_LOGINS_A_MINUTE = 60;

/** Roles from least to most. Each role may do all that the one before it may. */
const ROLE_RANKS = ['viewer', 'operator', 'admin'];

/**
 * Once an address has failed too often, its keys are checked against the cache only, so a wrong key costs no query. A
 * right key still works, so nobody behind the same proxy is locked out.
 */
function byApiKey(keys: ApiKeys): Authenticate {
  const failures = new RateLimit(FAILED_LOGINS_A_MINUTE, 'failed logins');
  return async (req) => {
    const [, key] = BEARER.exec(req.headers.authorization ?? '') ?? [];
    if (key === undefined) throw new Problem('unauthenticated', 'Send an API key as `Authorization: Bearer KEY`.');
    const address = (): string => req.ip ?? '';
    const caller = await keys.identify(key, () => failures.isReached(address()));
    if (caller) return caller;
    await failures.count(address());
    throw new Problem('unauthenticated', 'This API key is unknown or revoked. `waybill keys create` makes one.');
  };
}

/** An API key if the request has one, and else a session's cookie. */
export function byKeyOrSession(keys: ApiKeys, sessions?: Sessions): Authenticate {
  const byKey = byApiKey(keys);
  if (!sessions) return byKey;
  const cookies = new Cookies(sessions.settings.publicUrl);
  return async (req) => {
    const token = BEARER.test(req.headers.authorization ?? '') ? undefined : cookies.get(req, 'session');
    if (token === undefined) return byKey(req);
    cookies.refuseOtherOrigins(req);
    const caller = await sessions.identify(token);
    if (caller) return caller;
    throw new Problem('unauthenticated', 'This session has ended. Sign in again.');
  };
}

export function authorize(
  caller: Caller | null | undefined,
  { role, packers }: Pick<Route, 'role' | 'packers'>,
): Caller {
  if (!caller) throw new Problem('unauthenticated', 'Sign in first.');
  const rank = (one: string): number => ROLE_RANKS.indexOf(one);
  if (caller.role === 'packer' ? packers : rank(caller.role) >= rank(role)) return caller;
  throw new Problem('forbidden', `This needs the role ${role}, and yours is ${caller.role}.`);
}
