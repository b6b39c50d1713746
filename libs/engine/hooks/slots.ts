/** After this many failures in a row, the service behind the hook is taken to be down. */
const FAILURES_TO_SLOW = 50;
const SLOW_SLOTS = 5;
const SLOW_EVERY_MS = 250;

/** How many hooks of one name an order has due or running at once. The rest of the slots stay free for other orders. */
export const shareOfOneOrder = (concurrency: number): number => Math.ceil(concurrency / 2);

/**
 * One hook name's share of a worker. Each name has its own, so a carrier that hangs takes no slot from the mail, and a
 * backlog on a dead carrier is tried at 20 a second, not as fast as it can fail.
 */
export class Slots {
  private running = 0;
  private failuresInARow = 0;
  private lastStart = 0;

  constructor(private readonly concurrency: number) {}

  get free(): number {
    const free = this.concurrency - this.running;
    if (this.failuresInARow < FAILURES_TO_SLOW) return free;
    return performance.now() - this.lastStart < SLOW_EVERY_MS ? 0 : Math.min(free, SLOW_SLOTS);
  }

  enter(): void {
    this.running++;
    this.lastStart = performance.now();
  }

  /** Gives back a slot that no attempt came of. */
  release(): void {
    this.running--;
  }

  /** Returns true when at least half were taken, so that more may well be waiting. */
  leave(failed: boolean): boolean {
    this.failuresInARow = failed ? this.failuresInARow + 1 : 0;
    return this.running-- * 2 >= this.concurrency && this.free > 0;
  }
}
