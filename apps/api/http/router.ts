import { Overloaded, Turns } from '#db';
import { type Engine, loggable, type Logger, stopwatch } from '#engine';
import type { Problem } from '#orders';
import { type ErrorRequestHandler, type Request, type Response, Router } from 'express';
import type { ApiKeys, Caller } from '../api-keys.ts';
import type { Metrics } from '../metrics/metrics.ts';
import type { Sessions } from '../staff/sessions.ts';
import { Admission } from './admission.ts';
import { type Authenticate, authorize, byKeyOrSession } from './auth.ts';
import { readJson, releaseBody } from './body.ts';
import { consoleRouter } from './console.ts';
import { docsRouter } from './docs.ts';
import { DEFAULT_RATE_LIMIT, RateLimit } from './rate-limit.ts';
import { ClientLeft, whileConnected } from './outgoing.ts';
import { sendJson, sendProblem, toProblem } from './reply.ts';
import { idempotencyKeyOf, queryOf, requestIdOf, traceOf, waitSecondsOf } from './request.ts';
import { type Exchange, isMedia, type Route } from './route.ts';

export interface RouterOptions {
  /** Your app's own sign-in, in place of Waybill's API keys and staff. */
  authenticate?: Authenticate;
  /** Requests a minute for each actor, in each process. 0 turns it off. */
  rateLimit?: number;
}

export interface RouterParts {
  engine: Pick<Engine, 'database' | 'logger'>;
  keys: ApiKeys;
  sessions?: Sessions;
  metrics: Metrics;
}

/** The limit is for each route. It is below the pool's default size, so that commands do not queue behind readers. */
const LARGE_READS_AT_ONCE = 4;
/** nginx's status for a request whose client has left. It appears in metrics and logs, and is never sent. */
const CLIENT_LEFT = 499;

const nobody: Caller = { actor: 'anonymous', role: 'viewer' };

/** Every route, `/openapi.json`, `/docs` and the console. Any other request is passed on. */
export function apiRouter(routes: Route[], parts: RouterParts, options: RouterOptions = {}): Router {
  return routerFor(routes, parts, options).use(docsRouter(routes), consoleRouter(), answerFailure(parts.engine.logger));
}

/** A router for `routes` only, without the docs or the console. */
export function routerFor(routes: Route[], parts: RouterParts, options: RouterOptions): Router {
  const { engine, keys, sessions, metrics } = parts;
  const { authenticate = byKeyOrSession(keys, sessions), rateLimit = DEFAULT_RATE_LIMIT } = options;
  const hostSignsIn = options.authenticate !== undefined;
  const { logger, database } = engine;
  const requests = new RateLimit(rateLimit, 'requests');
  const admission = new Admission(database.pool);

  async function answer(route: Route, turns: Turns, req: Request, res: Response): Promise<void> {
    const elapsed = stopwatch();
    const requestId = requestIdOf(req);
    res.setHeader('X-Request-Id', requestId);
    let caller = nobody;
    let problem: Problem | undefined;
    try {
      admission.enter(route);
      if (route.role !== 'public') {
        caller = authorize(await authenticate(req), route);
        await requests.count(caller.actor);
      }
      admission.checkPool(route);
      const query = queryOf(req, route.query);
      const call = {
        actor: caller.actor,
        role: caller.role,
        requestId,
        trace: traceOf(req),
        idempotencyKey: route.method === 'get' ? undefined : idempotencyKeyOf(req),
        dryRun: query.dry_run === true,
        waitSeconds: waitSecondsOf(req),
      };
      const body = route.body && !isMedia(route.body) ? await readJson(req, route.mayLackBody) : undefined;
      const reauthorize = async (): Promise<unknown> =>
        route.role === 'public' || authorize(await authenticate(req), route);
      let connected: AbortSignal | undefined;
      const inTurn: Exchange<unknown>['inTurn'] = (read) => turns.take(read, (connected ??= whileConnected(res)));
      const id = String(req.params.id);
      const reply = await route.handle({ id, query, body, caller, hostSignsIn, reauthorize, inTurn, call, req, res });
      if (reply !== undefined) sendJson(res, route.status ?? 200, JSON.stringify(reply));
    } catch (error) {
      if (error instanceof ClientLeft) res.statusCode = CLIENT_LEFT;
      else sendProblem((problem = toProblem(error)), req, res);
    } finally {
      releaseBody(req);
      admission.leave(route);
    }
    metrics.countRequest(route.name, res.statusCode, elapsed());
    log(logger, { request_id: requestId, route: route.name, status: res.statusCode, actor: caller.actor }, problem);
  }

  const router = Router();
  for (const route of routes) {
    const turns = new Turns(LARGE_READS_AT_ONCE);
    router[route.method](route.path.replace(/\{(\w+)\}/g, ':$1'), (req, res) => answer(route, turns, req, res));
  }
  return router;
}

/** For what fails before a route is reached. */
export function answerFailure(logger: Logger): ErrorRequestHandler {
  return (error, req, res, next) => {
    if (res.headersSent) return next(error);
    const problem = toProblem(error);
    sendProblem(problem, req, res);
    log(logger, { status: problem.status }, problem);
  };
}

/**
 * Logs the route's name and not the URL, whose query may hold personal data. A success is logged only at `debug`,
 * because the event log already records accepted commands.
 */
function log(logger: Logger, fields: object, problem?: Problem): void {
  if (!problem) logger.debug(fields, 'request');
  else if (problem.cause instanceof Overloaded) warnOfOverload(logger, fields, problem);
  else if (problem.status < 500) logger.info({ ...fields, code: problem.code }, 'request refused');
  else logger.error({ ...fields, code: problem.code, error: loggable(problem.cause ?? problem) }, 'request failed');
}

const OVERLOAD_WARNING_EVERY_MS = 10_000;
const warnedAt = new WeakMap<Logger, number>();

/** Warns at most every 10 seconds, since a line for each refusal would add to the load. The metrics count them all. */
function warnOfOverload(logger: Logger, fields: object, { message }: Problem): void {
  if (Date.now() - (warnedAt.get(logger) ?? 0) < OVERLOAD_WARNING_EVERY_MS) return;
  warnedAt.set(logger, Date.now());
  logger.warn({ ...fields, reason: message }, 'overloaded: requests are being refused');
}
