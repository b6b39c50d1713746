import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { parse as parseQueryString } from 'node:querystring';
import type { TraceContext } from '#engine';
import { filterErrors, parse, Problem } from '#orders';
import { z } from 'zod';

const LONGEST_WAIT_SECONDS = 60;
const noParameters = z.strictObject({});

export function requestIdOf({ headers }: IncomingMessage): string {
  const header = headers['x-request-id'];
  return typeof header === 'string' && /^[\w.:=-]{1,128}$/.test(header) ? header : randomUUID();
}

export function traceOf({ headers: { traceparent, tracestate } }: IncomingMessage): TraceContext | undefined {
  return traceparent === undefined
    ? undefined
    : { traceparent: String(traceparent), tracestate: tracestate?.toString() };
}

/** Read from the URL, since `req.query` depends on the settings of the app that mounts the router. */
export function queryOf({ url = '' }: IncomingMessage, shape: z.ZodObject = noParameters): Record<string, unknown> {
  const start = url.indexOf('?');
  const text = start < 0 ? '' : url.slice(start + 1);
  try {
    decodeURIComponent(text);
  } catch {
    throw new Problem('malformed_request', 'The query is not percent-encoded UTF-8.');
  }
  return parse(shape, { ...parseQueryString(text) }, filterErrors());
}

/** The standard puts the key in quotes. A key without quotes is accepted too. */
export function idempotencyKeyOf({ headers }: IncomingMessage): string | undefined {
  const header = headers['idempotency-key'];
  if (header === undefined) return undefined;
  const key = String(header).replace(/^"(.*)"$/, '$1');
  if (key.length >= 1 && key.length <= 255) return key;
  throw new Problem('malformed_request', '`Idempotency-Key` takes 1 to 255 characters, such as a UUID.');
}

/** Reads `Prefer: wait=SECONDS`. As RFC 7240 asks, a preference that is not understood is ignored. */
export function waitSecondsOf({ headers }: IncomingMessage): number | undefined {
  if (headers.prefer === undefined) return undefined;
  const [, seconds] = /(?:^|,)\s*wait\s*=\s*"?(\d+(?:\.\d+)?)/i.exec(String(headers.prefer)) ?? [];
  return seconds === undefined ? undefined : Math.min(Number(seconds), LONGEST_WAIT_SECONDS);
}
