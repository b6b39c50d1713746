import { randomInt } from 'node:crypto';
import { MOST_SKEW_MS } from '#db';
import { v7 } from 'uuid';

const last = { msecs: 0, seq: 0 };

/**
 * A UUID v7, higher than this process's last. If the clock is set back by more than the allowed skew, ids follow it.
 * The library's own counter never goes back, so one jump ahead would date all later ids in the future.
 */
export function newId(): string {
  const msecs = Date.now();
  if (msecs > last.msecs || msecs < last.msecs - MOST_SKEW_MS) Object.assign(last, { msecs, seq: randomInt(2 ** 30) });
  else last.seq++;
  return v7(last);
}

export function isId(text: unknown): text is string {
  return typeof text === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** The reverse of `hookId`. */
export function parseHookId(id: string): { order_id: string; number: number } | undefined {
  const [, order_id, number] = /^(.{36})-([1-9]\d{0,8})$/.exec(id) ?? [];
  return isId(order_id) ? { order_id: order_id.toLowerCase(), number: Number(number) } : undefined;
}
