/** After this many failures in a row, the service behind the hook is taken to be down. */
const FAILURES_TO_SLOW = 50;
const SLOW_SLOTS = 5;
const SLOW_EVERY_MS = 250;

/** How many hooks of one name an order has due or running at once. The rest of the slots stay free for other orders. */
export const shareOfOneOrder = (concurrency: number): number => Math.ceil(concurrency / 2);

/**
 * Limits how many attempts at one hook a worker runs. Each hook has its own slots, so a carrier that hangs does not
 * hold up mail. While the hook keeps failing, its backlog is tried at only 20 attempts a second.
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

  /** Gives back a slot that was taken for an attempt that never began. */
  release(): void {
    this.running--;
  }

  /** Frees a slot. Returns true if at least half of the slots were taken, since more hooks may then be waiting. */
  leave(failed: boolean): boolean {
    this.failuresInARow = failed ? this.failuresInARow + 1 : 0;
    return this.running-- * 2 >= this.concurrency && this.free > 0;
  }
}
