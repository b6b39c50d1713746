import { retryAfterToMs } from './retry-after.ts';
import { withTimeLimit } from './time-limit.ts';

export interface HttpReply {
  status: number;
  headers: Headers;
  bytes: Buffer;
  /** `undefined` unless the body is JSON. */
  json: unknown;
  retryAfterMs: number;
}

/** As much of `fetch` as `fetchReply` uses. */
export type Fetch = (
  url: string,
  request: RequestInit,
) => Promise<{ status: number; headers: Headers; body: AsyncIterable<unknown> | null }>;

export class ReplyTooLarge extends Error {}

/**
 * One request to a shop or a carrier, with its whole reply. It throws `TimeUp` or `ReplyTooLarge` past a limit. A
 * redirect is never followed, since that would hand the credentials to whatever it names.
 */
export function fetchReply(
  url: string,
  request: RequestInit & { redirect: 'manual' | 'error' },
  { timeoutMs, mostBytes }: { timeoutMs: number; mostBytes: number },
  send: Fetch = fetch,
): Promise<HttpReply> {
  return withTimeLimit(timeoutMs, request.signal, async (signal) => {
    const { status, headers, body } = await send(url, { ...request, signal });
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      if ((length += chunk.length) > mostBytes) throw new ReplyTooLarge(`its reply is over ${mostBytes} bytes`);
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    return { status, headers, bytes, json: jsonIn(bytes), retryAfterMs: retryAfterToMs(headers.get('retry-after')) };
  });
}

function jsonIn(bytes: Buffer): unknown {
  try {
    // TextDecoder drops a byte order mark, which one WordPress plugin's file can put before every reply.
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}
