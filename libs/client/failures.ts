import { Errors, type Report } from '#validation';
import type { Problem } from './wire.ts';

/**
 * The server refused the request. Tell failures apart by `code`.
 *
 * @example
 * if (error instanceof ProblemError && error.code === 'version_conflict') await reload();
 */
export class ProblemError extends Error {
  override name = 'ProblemError';
  readonly status: number;
  readonly code: string;
  readonly problem: Problem;
  /** The seconds that the server asked the caller to wait. */
  readonly retryAfter: number | undefined;
  /** After a 5xx the command may have been accepted. Send it again under this key, and it happens once. */
  readonly idempotencyKey: string | undefined;

  constructor(problem: Problem, retryAfter?: number, idempotencyKey?: string) {
    super(problem.full_messages?.join('; ') || problem.detail || problem.title);
    this.status = problem.status;
    this.code = problem.code;
    this.problem = problem;
    this.retryAfter = retryAfter;
    this.idempotencyKey = idempotencyKey;
  }
}

/**
 * A 422, with every reason in the same `Errors` collection that the server's validators filled.
 *
 * @example
 * error.errors.messagesFor('shipping_address.postal_code'); // ["can't be blank"]
 */
export class ValidationFailedError extends ProblemError {
  override name = 'ValidationFailedError';
  readonly errors: Errors;

  constructor(problem: Problem & Report) {
    super(problem);
    this.errors = Errors.fromReport(problem);
  }
}

/** No whole reply arrived, so a command may or may not have been accepted. */
export class ConnectionError extends Error {
  override name = 'ConnectionError';
  /** Send the same request under this key to learn the outcome without acting twice. */
  readonly idempotencyKey: string | undefined;

  constructor(url: URL, cause: unknown, idempotencyKey?: string) {
    super(`Waybill did not answer at ${url.href} (${rootCause(cause)}). Check the address, and that it is running.`, {
      cause,
    });
    this.idempotencyKey = idempotencyKey;
  }
}

/** Whether the same request may succeed later. */
export function isTransient(error: unknown): boolean {
  if (!(error instanceof ProblemError)) return error instanceof ConnectionError;
  return [408, 429, 502, 503, 504].includes(error.status) || error.code === 'request_in_progress';
}

export async function failureOf(response: Response, idempotencyKey?: string): Promise<ProblemError> {
  const isProblem = response.headers.get('Content-Type')?.includes('application/problem+json');
  const text = await response.text();
  const problem = isProblem ? (JSON.parse(text) as Problem) : foreignProblem(response);
  if (hasErrors(problem)) return new ValidationFailedError(problem);
  return new ProblemError(problem, retryAfter(response), idempotencyKey);
}

function hasErrors(problem: Problem): problem is Problem & Report {
  return problem.code === 'validation_failed' && problem.errors !== undefined;
}

export function foreignProblem({ status, statusText, url }: Response): Problem {
  const detail = `${url} answered ${status}, but not as Waybill does. Check the address, and any proxy in between.`;
  return { type: 'about:blank', title: statusText, status, code: 'unexpected_response', detail };
}

function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  const seconds = /^\d+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

function rootCause(error: unknown): string {
  const { cause, message } = Object(error) as Partial<Error>;
  return (cause ? rootCause(cause) : '') || message || '';
}
