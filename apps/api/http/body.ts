import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { overloaded } from '#engine';
import { Problem } from '#orders';
import type { Request } from 'express';
import { ByteBudget } from './byte-budget.ts';

const LARGEST_JSON_BYTES = 4 * 1024 * 1024;

/** Bodies up to this size are not counted in a budget. `Admission` already limits how many there can be. */
const UNCOUNTED_BYTES = 16 * 1024;
/**
 * An unfinished upload without a key counts as at least this size. So 1,000 fit in the budget, which is half of the
 * 2,000 requests that a route admits.
 */
const LEAST_UNKEYED_BYTES = 32 * 1024;
/** What each object or array adds to a body's counted size. Parsed, 4 MiB of `[{},{},…]` take twenty times as much. */
const BYTES_PER_OBJECT = 32;

// Memory for bodies, shared by the whole process. Anyone can fill `unkeyed`, so requests with a key have their own.
const keyed = new ByteBudget(32 * 1024 * 1024);
const unkeyed = new ByteBudget(32 * 1024 * 1024);

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const OTHER_CHARSET = /;\s*charset=(?!"?utf-?8)/i;

/** Unlike `express.json`, it refuses bytes that are not UTF-8 rather than replacing them. */
export async function readJson(req: Request, mayLackBody = false): Promise<unknown> {
  // An app that mounts the router may have parsed the body already.
  if (req.readableEnded && req.body !== undefined) return req.body as unknown;
  if (mayLackBody && !Number(req.headers['content-length']) && !req.headers['transfer-encoding']) return {};
  const type = req.headers['content-type'] ?? '';
  if (!JSON_TYPE.test(type) || OTHER_CHARSET.test(type)) {
    throw new Problem('unsupported_media_type', 'Send the body as UTF-8 with `Content-Type: application/json`.');
  }
  const bytes = await readBytes(req, LARGEST_JSON_BYTES, (size, drop) => holdKeyed(req, size, drop));
  if (!holdKeyed(req, bytes.length + countObjects(bytes) * BYTES_PER_OBJECT)) throw noRoom();
  if (!isUtf8(bytes)) throw new Problem('malformed_request', 'The body is not UTF-8.');
  const text = bytes.toString();
  try {
    return JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text) as unknown;
  } catch (error) {
    const [where = ''] = / at position \d+/.exec((error as Error).message) ?? [];
    throw new Problem(
      'malformed_request',
      text === '' ? 'The body is empty: send JSON.' : `The body is not JSON${where}.`,
    );
  }
}

/** Reads a body that comes without an API key, as a shop's webhook does. Its signature is checked afterwards. */
export async function readUnkeyed(req: IncomingMessage, limit: number): Promise<Buffer> {
  const bytes = await readBytes(req, limit, (size, drop) =>
    unkeyed.hold(req, Math.max(size, LEAST_UNKEYED_BYTES), drop),
  );
  if (!unkeyed.hold(req, bytes.length)) throw noRoom();
  return bytes;
}

/** Frees the body's share of the budget. Call it when the request's work ends, not when its client leaves. */
export function releaseBody(req: IncomingMessage): void {
  keyed.release(req);
  unkeyed.release(req);
}

const noRoom = (): Problem => overloaded('Too many large bodies are in hand.');

const holdKeyed = (req: IncomingMessage, size: number, drop?: () => void): boolean =>
  size <= UNCOUNTED_BYTES || keyed.hold(req, size, drop);

/** Brackets inside strings count too, which errs on the safe side. */
function countObjects(json: Buffer): number {
  let count = 0;
  // Matches both [ and {, whose codes differ only in this bit.
  for (let at = 0; at < json.length; at++) if ((Number(json[at]) | 0x20) === 0x7b) count++;
  return count;
}

/** Refuses as soon as the body is known to pass `limit`, or `hold` has no room for it. */
function readBytes(
  req: IncomingMessage,
  limit: number,
  hold: (size: number, drop: () => void) => boolean,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = (): Problem => new Problem('too_large', `The body is over the limit of ${limit} bytes.`);
    const { 'content-length': length, 'content-encoding': encoding = 'identity' } = req.headers;
    if (encoding !== 'identity')
      throw new Problem('unsupported_media_type', 'Send the body without `Content-Encoding`.');
    if (Number(length) > limit) throw tooLarge();
    if (!req.readable)
      throw new Problem('malformed_request', 'The body was cut off, or read by other middleware first.');

    const chunks: Buffer[] = [];
    let size = 0;
    const finish = (): void => {
      resolve(chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks));
      chunks.length = 0;
    };
    const refuse = (): void => {
      req.off('data', take).off('end', finish);
      chunks.length = 0;
      reject(size > limit ? tooLarge() : noRoom());
    };
    const take = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= limit && hold(size, refuse)) chunks.push(chunk);
      else refuse();
    };
    req.on('data', take).on('end', finish);
    if (!hold(0, refuse)) refuse();
    req.on('error', () => reject(new Problem('malformed_request', 'The body was cut off.')));
  });
}
