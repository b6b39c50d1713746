import type { IncomingMessage, ServerResponse } from 'node:http';
import { asProblem } from '#engine';
import { Problem, problemCodes, summarize } from '#orders';
import { type Errors, negotiateLocale } from '#validation';
import { endWith } from './outgoing.ts';

/** The headers of a reply that no cache may keep, and no browser may take for another type. */
export const PRIVATE = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };

export function sendJson(res: ServerResponse, status: number, json: string, type = 'application/json'): void {
  res.writeHead(status, {
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Length': Buffer.byteLength(json),
    ...PRIVATE,
  });
  endWith(res, json);
}

/** The errors in the request's language. */
export function translate(errors: Errors, req: IncomingMessage, res: ServerResponse): Errors {
  const locale = negotiateLocale(req.headers['accept-language']);
  if (!res.headersSent) res.setHeader('Content-Language', locale);
  return errors.inLocale(locale);
}

export function toProblem(error: unknown): Problem {
  const known = asProblem(error);
  if (known instanceof Problem) return known;
  // Express throws this for a path parameter that it cannot decode.
  if (error instanceof URIError) return new Problem('malformed_request', 'The path is not percent-encoded UTF-8.');
  return new Problem('internal_error', "Waybill failed. Its log has the cause, under this reply's X-Request-Id.", {
    cause: error,
  });
}

export const PROBLEM_TYPE = 'application/problem+json';

/** RFC 9457. */
export function problemMembers({ code, status, message: detail, members }: Problem): object {
  return { type: `urn:waybill:problem:${code}`, title: problemCodes[code].title, status, code, detail, ...members };
}

export function problemDocument(problem: Problem, req: IncomingMessage, res: ServerResponse): object {
  const errors = problem.errors && translate(problem.errors, req, res);
  return { ...problemMembers(problem), ...(errors && { detail: summarize(errors), ...errors.report() }) };
}

export function sendProblem(problem: Problem, req: IncomingMessage, res: ServerResponse): void {
  if (res.headersSent) return void res.destroy();
  if (problem.retryAfterSeconds !== undefined) res.setHeader('Retry-After', problem.retryAfterSeconds);
  if (problem.code === 'unauthenticated') res.setHeader('WWW-Authenticate', 'Bearer');
  res.removeHeader('Content-Disposition');
  sendJson(res, problem.status, JSON.stringify(problemDocument(problem, req, res)), PROBLEM_TYPE);
}
