import type { ServerResponse } from 'node:http';
import { ByteBudget } from './byte-budget.ts';

/** The system's own buffer takes a reply of this size, whether or not the client reads. */
const UNCOUNTED_BYTES = 64 * 1024;

// Memory for replies that clients have not read yet, shared by the whole process.
const unsent = new ByteBudget(64 * 1024 * 1024);
/** The replies that are sending each buffer. Event streams share a buffer, so it counts once in the budget. */
const readers = new WeakMap<Buffer, Set<ServerResponse>>();

/** Writes a piece of a reply, and resolves when there is room for the next, or the connection is gone. */
export async function sendPiece(res: ServerResponse, piece: Buffer): Promise<void> {
  if (!res.destroyed && !res.write(piece)) await holdUntil('drain', res, piece);
}

/** Writes the last piece. */
export function endWith(res: ServerResponse, piece: Buffer | string): void {
  if (piece.length <= UNCOUNTED_BYTES || res.destroyed) return void res.end(piece);
  const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
  void holdUntil('finish', res, bytes);
  res.end(bytes);
}

function holdUntil(event: 'drain' | 'finish', res: ServerResponse, piece: Buffer): Promise<void> {
  const all = readers.get(piece) ?? new Set();
  readers.set(piece, all.add(res));
  unsent.hold(piece, piece.length, () => all.forEach((reader) => reader.destroy()));
  return new Promise((resolve) => {
    const done = (): void => {
      res.off(event, done).off('close', done);
      if (all.delete(res) && all.size === 0) unsent.release(piece);
      resolve();
    };
    res.on(event, done).on('close', done);
  });
}

/** The client closed the connection before its reply was sent. */
export class ClientLeft extends Error {}

/** Aborts with `ClientLeft` when the connection closes. */
export function whileConnected(res: ServerResponse): AbortSignal {
  const connected = new AbortController();
  const leave = (): void => connected.abort(new ClientLeft());
  if (res.destroyed) leave();
  else res.once('close', () => res.writableFinished || leave());
  return connected.signal;
}
