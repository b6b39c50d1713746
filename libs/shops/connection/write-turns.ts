import { isPermanent, Postponed, Slots } from '#engine';

/** Both platforms allow only a few requests a second. */
const AT_ONCE = 4;
const RETURN_EVERY_MS = 50;
const [SOONEST_MS, LATEST_MS] = [200, 300_000];

/**
 * Limits one shop to four runs of the hook `write_back` at once. A further write is postponed and does not wait, so a
 * shop that hangs cannot take the hook's slots from other shops. Postponed writes are spaced 50 ms apart.
 */
export class WriteTurns {
  private readonly slots = new Slots(AT_ONCE);
  private lastReturn = 0;

  async take<Result>(write: () => Promise<Result>): Promise<Result> {
    const now = performance.now();
    if (this.slots.free <= 0) {
      this.lastReturn = Math.min(Math.max(this.lastReturn + RETURN_EVERY_MS, now + SOONEST_MS), now + LATEST_MS);
      throw new Postponed('It waits for earlier writes to the shop.', Math.ceil(this.lastReturn - now));
    }
    this.slots.enter();
    try {
      const result = await write();
      this.slots.leave(false);
      return result;
    } catch (error) {
      this.slots.leave(!isPermanent(error));
      throw error;
    }
  }
}
