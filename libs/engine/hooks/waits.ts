import type { Snapshot } from '../commands/snapshot.ts';
import type { Store } from '../commands/store.ts';
import { isBusy } from './schedule.ts';

/** Waits for an order's hooks. This process's writes wake it at once, and it polls for other processes' writes. */
export class HookWaits {
  private readonly waiters = new Map<string, Set<(snapshot?: Snapshot) => void>>();
  private ended = false;

  constructor(private readonly store: Store) {
    store.on('committed', (snapshot) => this.waiters.get(snapshot.record.id)?.forEach((wake) => wake(snapshot)));
  }

  /** The order once none of its hooks is due or running, or as it is when the time is up. */
  async wait(id: string, seconds: number, known?: Snapshot): Promise<Snapshot> {
    const until = performance.now() + seconds * 1000;
    let snapshot = known ?? (await this.store.inspect(id));
    for (let pause = 50; snapshot.hooks.some(isBusy) && !this.ended && performance.now() < until; pause *= 1.5) {
      const written = await this.nextWrite(id, Math.min(pause, 250, until - performance.now()));
      // The command has committed, so a failed read must not fail it.
      snapshot = written ?? (await this.store.inspect(id).catch(() => snapshot));
    }
    return snapshot;
  }

  /** Ends every wait, for a shutdown. */
  end(): void {
    this.ended = true;
  }

  private nextWrite(id: string, ms: number): Promise<Snapshot | undefined> {
    return new Promise((resolve) => {
      const waiters = this.waiters.get(id) ?? new Set();
      const wake = (snapshot?: Snapshot): void => {
        clearTimeout(timer);
        waiters.delete(wake);
        if (waiters.size === 0) this.waiters.delete(id);
        resolve(snapshot);
      };
      const timer = setTimeout(wake, ms);
      this.waiters.set(id, waiters.add(wake));
    });
  }
}
