import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { overloaded } from '#engine';
import { Problem } from '#orders';
import type { Request } from 'express';
import { holdBody } from './body-budget.ts';

const LARGEST_JSON_BYTES = 4 * 1024 * 1024;

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const OTHER_CHARSET = /;\s*charset=(?!"?utf-?8)/i;

/** Unlike `express.json`, it refuses bytes that are not UTF-8 rather than replacing them. */
export async function readJson(req: Request): Promise<unknown> {
  // An app that mounts the router may have parsed the body already.
  if (req.readableEnded && req.body !== undefined) return req.body as unknown;
  const type = req.headers['content-type'] ?? '';
  if (!JSON_TYPE.test(type) || OTHER_CHARSET.test(type)) {
    throw new Problem('unsupported_media_type', 'Send the body as UTF-8 with `Content-Type: application/json`.');
  }
  const bytes = await readBytes(req, LARGEST_JSON_BYTES);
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

/** Refuses as soon as the body is known to pass `limit`. */
export function readBytes(req: IncomingMessage, limit: number): Promise<Buffer> {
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
    const take = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= limit && holdBody(req, size)) return void chunks.push(chunk);
      req.off('data', take);
      chunks.length = 0;
      reject(size > limit ? tooLarge() : overloaded('Too many large bodies are in hand.'));
    };
    req.on('data', take);
    req.on('end', () => resolve(chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks)));
    req.on('error', () => reject(new Problem('malformed_request', 'The body was cut off.')));
  });
}
