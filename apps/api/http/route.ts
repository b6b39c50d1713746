import type { Call } from '#engine';
import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Caller, Role } from '../api-keys.ts';

export interface Exchange<Query> {
  /** The path's `{id}`. Any other parameter is in `req.params`. */
  id: string;
  query: Query;
  /** JSON, not yet checked: the engine checks it against the route's `body`, for HTTP and library callers alike. */
  body: unknown;
  caller: Caller;
  /** True when the app that mounts the router identifies callers. Waybill's keys and sessions are then not used. */
  hostSignsIn: boolean;
  /** Checks the caller again, for a reply that lasts. Throws once they may no longer call the route. */
  reauthorize: () => Promise<unknown>;
  /** Runs a read that may take megabytes. A route runs only a few at once, and skips one whose client has left. */
  inTurn: <Result>(read: () => Promise<Result>) => Promise<Result>;
  /** The actor, request id, idempotency key, `dry_run` and `Prefer: wait`, as the engine takes them. */
  call: Call;
  req: Request;
  res: Response;
}

/** A body that is not JSON. The route reads or writes the stream itself. */
export interface Media {
  types: string[];
}

/** One route, from which both the Express handler and its OpenAPI operation are made. */
export interface Route<Query extends z.ZodObject = z.ZodObject> {
  /** OpenAPI's `operationId`. */
  name: string;
  method: 'get' | 'post' | 'patch' | 'delete';
  /** In OpenAPI's form: `/v1/orders/{id}`. */
  path: string;
  /** The least role that may call it. A `public` route needs no key. */
  role: Exclude<Role, 'packer'> | 'public';
  /** Packers may call it too. They stand outside the ladder of roles, so by default they are refused. */
  packers?: boolean;
  /** Health and metrics: answered under overload too, and by a worker. */
  isProbe?: boolean;
  summary: string;
  description?: string;
  /** Any other parameter is refused, so that a misspelt `dry_run` writes nothing. */
  query?: Query;
  body?: z.ZodType | Media;
  /** A request without a body counts as `{}`. */
  mayLackBody?: boolean;
  status?: number;
  reply: z.ZodType | Media;
  /** Returns the reply's JSON, or nothing after answering through `res` itself. Refuses by throwing a `Problem`. */
  handle(exchange: Exchange<z.output<Query>>): unknown;
}

export function route<Query extends z.ZodObject = z.ZodObject<Record<never, never>>>(definition: Route<Query>): Route {
  return definition;
}

export const isMedia = (content: z.ZodType | Media): content is Media => 'types' in content;

export const flagParameter = z
  .stringbool({ truthy: ['true', '1'], falsy: ['false', '0'] })
  .meta({ enum: ['true', 'false'] });

export const integerParameter = (least: number, most: number): z.ZodType<number> =>
  z.preprocess(
    (text) => (typeof text === 'string' && /^-?\d+$/.test(text) ? Number(text) : text),
    z.int().min(least).max(most),
  );

export const pageQuery = z.strictObject({
  limit: integerParameter(1, 1000).optional().describe('100 by default. A page of large items holds fewer.'),
  after: z.string().optional().describe("The last page's `next_cursor`."),
});

export const dryRunQuery = z.strictObject({
  dry_run: flagParameter.optional().describe('Gives the same verdict and writes nothing.'),
});

export const shipmentQuery = z.strictObject({
  shipment: integerParameter(1, Number.MAX_SAFE_INTEGER).optional().describe("A shipment's number."),
});

export const listOf = (item: z.ZodType): z.ZodType =>
  z.object({ data: z.array(item), next_cursor: z.string().nullable() });
