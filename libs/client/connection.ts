import { backoff, pause } from './backoff.ts';
import { ConnectionError, failureOf, foreignProblem, isTransient, ProblemError } from './failures.ts';

export interface ClientOptions {
  /** Where Waybill is served, with the path that it is mounted under, if any. */
  url: string | URL;
  /** An API key. Leave it out where the host application authenticates the request itself. */
  key?: string;
  /** How many times a request is repeated after a temporary failure. The default is 4. */
  retries?: number;
  /** Milliseconds that one attempt may take, on top of its `wait`. The default is 30,000. */
  timeout?: number;
  /** Sent with every request, such as `Accept-Language`. */
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

export interface ReadOptions {
  signal?: AbortSignal;
}

export interface WriteOptions extends ReadOptions {
  /**
   * By default a random key, which covers this call's retries. Pass your own to cover a restart of your program too.
   */
  idempotencyKey?: string;
}

export interface CommandOptions extends WriteOptions {
  /** Holds the reply for up to this many seconds, until the order's hooks have run. */
  wait?: number;
}

export interface DryRunOptions extends CommandOptions {
  /** Accepts or refuses the command as usual, but writes nothing. */
  dryRun?: boolean;
}

export interface Call extends CommandOptions {
  query?: object;
  body?: object;
  headers?: Record<string, string>;
  /** Turns the time limit off, for files and streams. */
  untimed?: boolean;
  retries?: number;
}

type QueryValue = string | number | boolean | Date | undefined;
type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

/** If `Retry-After` asks for a longer wait than this, the error is thrown and the caller decides. */
const LONGEST_WAIT_SECONDS = 60;

/** Sends requests. After a temporary failure it repeats the request under the same idempotency key. */
export class Connection {
  readonly #options: ClientOptions;
  readonly #base: URL;

  constructor(options: ClientOptions) {
    const base = URL.canParse(String(options.url)) ? new URL(options.url) : undefined;
    if (!base || !/^https?:$/.test(base.protocol)) {
      throw new TypeError(`"${String(options.url)}" is not an HTTP address. Pass a url such as http://127.0.0.1:3000.`);
    }
    if (!base.pathname.endsWith('/')) base.pathname += '/';
    this.#base = base;
    this.#options = options;
  }

  json<T>(method: Method, path: string, call: Call = {}): Promise<T> {
    return this.send(method, path, call, async (response) => {
      const text = await response.text();
      if (response.headers.get('Content-Type')?.includes('html')) throw new ProblemError(foreignProblem(response));
      return (text ? JSON.parse(text) : undefined) as T;
    });
  }

  command<T>(method: Method, path: string, body: object = {}, { dryRun, ...options }: DryRunOptions = {}): Promise<T> {
    return this.json(method, path, { ...options, body, query: { dry_run: dryRun } });
  }

  /** `read` is part of the attempt, so a reply that breaks off half way is asked for again. */
  async send<T>(method: Method, path: string, call: Call, read: (response: Response) => T | Promise<T>): Promise<T> {
    const url = new URL(`v1/${path}${queryString(call.query)}`, this.#base);
    const headers = this.#headers(method, call);
    const body = call.body instanceof Blob ? call.body : JSON.stringify(call.body);
    const retries = call.retries ?? this.#options.retries ?? 4;

    for (let failures = 0; ; failures++) {
      try {
        return await this.#attempt(url, { method, headers, body }, call, read);
      } catch (error) {
        const retryAfter = (error instanceof ProblemError && error.retryAfter) || 0;
        if (failures >= retries || !isTransient(error) || retryAfter > LONGEST_WAIT_SECONDS) throw error;
        await pause(retryAfter * 1000 + backoff(failures), call.signal);
      }
    }
  }

  async #attempt<T>(
    url: URL,
    request: RequestInit & { headers: Headers },
    call: Call,
    read: (response: Response) => T | Promise<T>,
  ): Promise<T> {
    const { fetch: send = fetch, timeout = 30_000 } = this.#options;
    const overdue = new AbortController();
    const limit = timeout + (call.wait ?? 0) * 1000;
    const giveUp = (): void => overdue.abort(new Error(`no reply within ${limit} ms`));
    const timer = call.untimed ? undefined : setTimeout(giveUp, limit);
    const signal = call.signal ? AbortSignal.any([call.signal, overdue.signal]) : overdue.signal;
    const idempotencyKey = request.headers.get('Idempotency-Key') ?? undefined;
    try {
      const response = await send(url, { ...request, signal });
      if (!response.ok) throw await failureOf(response, idempotencyKey);
      return await read(response);
    } catch (error) {
      call.signal?.throwIfAborted();
      if (error instanceof ProblemError) throw error;
      throw new ConnectionError(this.#base, error, idempotencyKey);
    } finally {
      clearTimeout(timer);
    }
  }

  #headers(method: Method, call: Call): Headers {
    const headers = new Headers({ ...this.#options.headers, ...call.headers });
    if (this.#options.key) headers.set('Authorization', `Bearer ${this.#options.key}`);
    if (method === 'POST' || method === 'PATCH') headers.set('Idempotency-Key', call.idempotencyKey ?? randomKey());
    if (call.wait) headers.set('Prefer', `wait=${Math.ceil(call.wait)}`);
    if (call.body instanceof Blob) headers.set('Content-Type', 'application/octet-stream');
    else if (call.body) headers.set('Content-Type', 'application/json');
    return headers;
  }
}

/** Builds a path in which each value stays one segment, whatever it contains. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(segment));
}

function segment(value: string): string {
  // A URL parser reads `.` and `..` as "this folder" and "its parent", even when they are escaped.
  if (!value || value === '.' || value === '..') throw new TypeError(`${JSON.stringify(value)} is not an id.`);
  return encodeURIComponent(value);
}

function queryString(query: object = {}): string {
  const params = new URLSearchParams();
  for (const [name, values] of Object.entries(query) as [string, QueryValue | QueryValue[]][]) {
    for (const value of [values ?? []].flat())
      params.append(name, value instanceof Date ? value.toISOString() : String(value));
  }
  return params.size > 0 ? `?${params.toString()}` : '';
}

/** Browsers offer `crypto.randomUUID` only over HTTPS, and a warehouse's console may be on plain HTTP. */
function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
