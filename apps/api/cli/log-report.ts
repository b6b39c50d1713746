import { countUnpositioned, type Database } from '#db';
import type { VerifyOptions } from '#engine';

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/**
 * Warns of events that have no position in the feed yet. Giving them one is a write, and a command that only reads does
 * not write to an earlier release's database.
 */
export async function warnOfUnpositioned({ pool, reading }: Database): Promise<void> {
  const events = reading?.isEarlier ? await countUnpositioned(pool) : 0;
  if (events === 0) return;
  console.error(
    `This may leave out ${count(events, 'event')} that the feed does not have yet. Run it again once a server has run.`,
  );
}

/** Problems go to standard output, a line each. Progress goes to standard error: one line on a terminal, else a line now and then. */
export function logReporter(verb: string): Required<VerifyOptions> & { clear: () => void } {
  const { stderr } = process;
  const everyMs = stderr.isTTY ? 100 : 5000;
  const clear = (): void => void (stderr.isTTY && stderr.write('\r\x1b[K'));
  let shownAt = -Infinity;
  return {
    clear,
    onProgress({ orders, events }) {
      if (performance.now() - shownAt < everyMs) return;
      shownAt = performance.now();
      clear();
      stderr.write(`${verb}: ${count(orders, 'order')}, ${count(events, 'event')} so far${stderr.isTTY ? '' : '\n'}`);
    },
    onProblem({ order_id, seq, message }) {
      clear();
      console.log(
        `${order_id === null ? 'feed' : `order ${order_id}`}${seq === null ? '' : ` seq ${seq}`}: ${message}`,
      );
    },
  };
}
