import { setImmediate } from 'node:timers/promises';

const TURN_MS = 20;
let turnEnds = 0;

/**
 * Lets other requests run, once every 20 ms. Readers call it between rows, because one chunk from the disk can hold
 * 30,000 rows. The 20 ms include what the reader's caller does with each row.
 */
export function giveWay(): Promise<unknown> | undefined {
  if (performance.now() < turnEnds) return undefined;
  return setImmediate().then(() => (turnEnds = performance.now() + TURN_MS));
}
