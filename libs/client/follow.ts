import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { backoff, pause } from './backoff.ts';
import type { Connection, ReadOptions } from './connection.ts';
import { isTransient, ProblemError } from './failures.ts';
import { listing } from './listing.ts';
import type { EventFilter, OrderEvent } from './wire.ts';

export interface FollowOptions extends EventFilter, ReadOptions {
  /** A cursor to continue from, or `latest` for new events only. The default is the start of the feed. */
  after?: string;
  /** Called each time the stream opens or breaks. */
  onConnection?: (connected: boolean) => void;
}

export interface FeedEntry {
  event: OrderEvent;
  /** Store the cursor once the event is handled, and pass it as `after` to continue from here. */
  cursor: string;
}

/** The server sends a comment several times in this span, so a longer silence is a dead connection. */
const SILENCE_MS = 60_000;

/** Reads the feed until the signal aborts. A broken stream is opened again where it left off. */
export async function* follow(connection: Connection, options: FollowOptions = {}): AsyncGenerator<FeedEntry, void> {
  const { after, signal, onConnection, ...filter } = options;
  let cursor = after;

  for (let failures = 0; !signal?.aborted; failures++) {
    let retryAfter = 0;
    try {
      // Turn "latest" into a real cursor first. Asking for "latest" again after a break would skip the events in
      // between.
      if (cursor === 'latest') cursor = await latestCursor(connection, signal);
      const body = await open(connection, filter, cursor, signal);
      onConnection?.(true);
      failures = 0;
      for await (const { id, data } of messages(body)) {
        if (signal?.aborted) return;
        if (id === undefined) continue;
        cursor = id;
        yield { event: JSON.parse(data) as OrderEvent, cursor };
      }
    } catch (error) {
      if (!signal?.aborted && !isTransient(error)) throw error;
      if (error instanceof ProblemError) retryAfter = error.retryAfter ?? 0;
    }
    if (signal?.aborted) return;
    onConnection?.(false);
    await pause(retryAfter * 1000 + backoff(failures), signal).catch(() => undefined);
  }
}

async function latestCursor(connection: Connection, signal?: AbortSignal): Promise<string | undefined> {
  return (await listing(connection, 'events').page({ after: 'latest', signal })).next_cursor ?? undefined;
}

type Body = ReadableStream<Uint8Array>;

function open(connection: Connection, query: EventFilter, cursor?: string, signal?: AbortSignal): Promise<Body> {
  const headers = { Accept: 'text/event-stream', ...(cursor && { 'Last-Event-ID': cursor }) };
  return connection.send('GET', 'events/stream', { query, headers, signal, retries: 0 }, ({ body }) => body as Body);
}

/** Ends when the stream does, for whatever reason. It reads no further ahead than the caller, so memory is bounded. */
async function* messages(body: Body): AsyncGenerator<EventSourceMessage> {
  const reader = body.getReader();
  const close = (): Promise<void> => reader.cancel().catch(() => undefined);
  const decoder = new TextDecoder();
  const parsed: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (message) => parsed.push(message) });
  try {
    for (;;) {
      const silence = setTimeout(() => void close(), SILENCE_MS);
      const chunk = await reader.read().catch(() => undefined);
      clearTimeout(silence);
      if (!chunk?.value) return;
      parser.feed(decoder.decode(chunk.value, { stream: true }));
      yield* parsed.splice(0);
    }
  } finally {
    await close();
  }
}
