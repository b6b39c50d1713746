import type { IncomingMessage, ServerResponse } from 'node:http';

const MOST_BYTES = 32 * 1024 * 1024;
/** The limit on requests in hand bounds bodies up to this size, so an ordinary command skips the bookkeeping. */
const UNCOUNTED_BYTES = 16 * 1024;

// For the whole process, as memory is.
const held = new WeakMap<IncomingMessage, number>();
let total = 0;

/**
 * Notes that `size` bytes of a request's body are in memory until its reply ends, and says whether there is room for
 * them. A body that is alone always has room: its route's own limit applies.
 */
export function holdBody(req: IncomingMessage & { res?: ServerResponse }, size: number): boolean {
  if (size <= UNCOUNTED_BYTES || !req.res || req.res.closed) return true;
  if (!held.has(req)) req.res.once('close', () => hold(req, 0));
  hold(req, size);
  if (total <= MOST_BYTES || total === size) return true;
  hold(req, 0);
  return false;
}

function hold(req: IncomingMessage, size: number): void {
  total += size - (held.get(req) ?? 0);
  held.set(req, size);
}
