import type { ServerResponse } from 'node:http';
import type { FeedEntry } from '#engine';
import { sendPiece } from './outgoing.ts';

const CHECK_EVERY_MS = 1000;
/** Proxies drop a connection that is silent for half a minute or more. */
const COMMENT_EVERY_MS = 15_000;

export interface EventStream {
  follow(signal: AbortSignal): AsyncIterable<FeedEntry[]>;
  /** Sent before any event, so that a browser that reconnects before the first one resumes from here. */
  firstId?: string;
  /** Asked every second. The stream ends when it gives false or throws. */
  mayContinue(): Promise<boolean>;
}

/** Sends the feed as server-sent events. It reads on only when the socket has room, so a slow reader holds one page. */
export async function sendEventStream(res: ServerResponse, stream: EventStream): Promise<void> {
  const over = new AbortController();
  const end = (): void => {
    over.abort();
    // If the client has stopped reading, `res.end()` would never finish.
    if (res.writableNeedDrain) res.destroy();
  };
  if (res.destroyed) return;
  res.on('close', end).writeHead(200, {
    'Content-Type': 'text/event-stream; charset=utf-8',
    // These two ask compression middleware and nginx not to hold events back.
    'Cache-Control': 'no-store, no-transform',
    'X-Accel-Buffering': 'no',
    'X-Content-Type-Options': 'nosniff',
  });
  if (res.req.method === 'HEAD') return void res.end();
  res.write(stream.firstId === undefined ? ': open\n\n' : `id: ${stream.firstId}\n\n`);

  const timers = [
    setInterval(() => void stream.mayContinue().then((may) => may || end(), end), CHECK_EVERY_MS),
    setInterval(() => res.writableNeedDrain || res.write(': still here\n\n'), COMMENT_EVERY_MS),
  ];
  try {
    for await (const entries of stream.follow(over.signal)) await sendPiece(res, encode(entries));
  } finally {
    timers.forEach(clearInterval);
  }
  res.end();
}

const encoded = new WeakMap<FeedEntry[], Buffer>();

/** Encodes a page once, however many streams send it. */
function encode(entries: FeedEntry[]): Buffer {
  const bytes =
    encoded.get(entries) ??
    Buffer.from(entries.map(({ event, cursor }) => `id: ${cursor}\ndata: ${JSON.stringify(event)}\n\n`).join(''));
  encoded.set(entries, bytes);
  return bytes;
}
