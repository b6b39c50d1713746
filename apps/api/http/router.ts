import { loggable, type Logger } from '#engine';
import type { Problem } from '#orders';
import { type ErrorRequestHandler, type Request, type Response, Router } from 'express';
import type { Caller } from '../api-keys.ts';
import { allRoutes } from '../routes/index.ts';
import type { Services } from '../services.ts';
import { type Authenticate, authorize, byApiKey } from './auth.ts';
import { readJson } from './body.ts';
import { consoleRouter } from './console.ts';
import { docsRouter } from './docs.ts';
import { RateLimit } from './rate-limit.ts';
import { sendJson, sendProblem, toProblem } from './reply.ts';
import { idempotencyKeyOf, queryOf, requestIdOf, traceOf, waitSecondsOf } from './request.ts';
import { isMedia, type Route } from './route.ts';

export interface RouterOptions {
  /** Your app's own sign-in, in place of Waybill's API keys. */
  authenticate?: Authenticate;
  /** Requests a minute for each actor, in each process. 0 turns it off. */
  rateLimit?: number;
}

export const DEFAULT_RATE_LIMIT = 120_000;

const nobody: Caller = { actor: 'anonymous', role: 'viewer' };

/** Every route, `/openapi.json`, `/docs` and the console. Any other request is passed on. */
export function apiRouter(services: Services, options: RouterOptions = {}): Router {
  const { authenticate = byApiKey(services.keys), rateLimit = DEFAULT_RATE_LIMIT } = options;
  const { logger } = services.engine;
  const requests = new RateLimit(rateLimit, 'requests');

  async function answer(route: Route, req: Request, res: Response): Promise<void> {
    const requestId = requestIdOf(req);
    res.setHeader('X-Request-Id', requestId);
    let caller = nobody;
    let problem: Problem | undefined;
    try {
      if (route.role !== 'public') {
        caller = authorize(await authenticate(req), route.role);
        await requests.count(caller.actor);
      }
      const query = queryOf(req, route.query);
      const call = {
        actor: caller.actor,
        requestId,
        trace: traceOf(req),
        idempotencyKey: route.method === 'get' ? undefined : idempotencyKeyOf(req),
        dryRun: query.dry_run === true,
        waitSeconds: waitSecondsOf(req),
      };
      const body = route.body && !isMedia(route.body) ? await readJson(req) : undefined;
      const reauthorize = async (): Promise<unknown> =>
        route.role === 'public' || authorize(await authenticate(req), route.role);
      const reply = await route.handle({ id: String(req.params.id), query, body, caller, reauthorize, call, req, res });
      if (reply !== undefined) sendJson(res, route.status ?? 200, JSON.stringify(reply));
    } catch (error) {
      problem = toProblem(error);
      sendProblem(problem, req, res);
    }
    log(logger, { request_id: requestId, route: route.name, status: res.statusCode, actor: caller.actor }, problem);
  }

  const routes = allRoutes(services);
  const router = Router();
  for (const route of routes) {
    router[route.method](route.path.replace(/\{(\w+)\}/g, ':$1'), (req, res) => answer(route, req, res));
  }
  return router.use(docsRouter(routes), consoleRouter(), answerFailure(logger));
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

/** The route's name stands in for the URL, whose query may hold personal data. What was accepted is in the event log. */
function log(logger: Logger, fields: object, problem?: Problem): void {
  if (!problem) logger.debug(fields, 'request');
  else if (problem.status < 500) logger.info({ ...fields, code: problem.code }, 'request refused');
  else logger.error({ ...fields, code: problem.code, error: loggable(problem.cause ?? problem) }, 'request failed');
}
