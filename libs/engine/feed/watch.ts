import { setTimeout as sleep } from 'node:timers/promises';
import { advanceFeed, type Database, feedEnd } from '#db';

const EVERY_MS = 50;

/** Polls the feed's end for all of a process's followers at once, and only while one of them is waiting. */
export class FeedWatch {
  private looking?: Promise<number>;
  private stopped = false;

  constructor(private readonly database: Database) {}

  get ended(): boolean {
    return this.stopped;
  }

  /** The feed's last position, a moment from now. */
  next(): Promise<number> {
    return (this.looking ??= this.look().finally(() => (this.looking = undefined)));
  }

  /** Ends every follower, for a shutdown. */
  end(): void {
    this.stopped = true;
  }

  private async look(): Promise<number> {
    await sleep(EVERY_MS);
    if (this.stopped) return 0;
    await advanceFeed(this.database.pool);
    return feedEnd(this.database.pool);
  }
}
