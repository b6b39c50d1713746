import { loggable, type Logger } from '../monitoring/logger.ts';

/** Something that a worker keeps doing in the background. */
export interface Job {
  start(): void;
  /** Resolves when the work in progress has finished. */
  stop(): Promise<void>;
}

const PAUSE_AFTER_FAILURE_MS = 1000;

/**
 * Repeats a task until it is stopped, even if the task throws. It pauses between runs, unless the task returned true or
 * `wake` was called.
 */
export class Poller implements Job {
  private loop?: Promise<void>;
  private stopping = new AbortController();
  private woken = false;
  private endPause?: () => void;

  constructor(
    private readonly name: string,
    private readonly everyMs: number,
    private readonly logger: Logger,
    /** Its signal aborts when the poller is stopped. */
    private readonly task: (stopped: AbortSignal) => Promise<unknown>,
  ) {}

  start(): void {
    if (this.stopping.signal.aborted) this.stopping = new AbortController();
    this.loop ??= this.run();
  }

  wake(): void {
    this.woken = true;
    this.endPause?.();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.wake();
    await this.loop;
    this.loop = undefined;
  }

  private async run(): Promise<void> {
    let failing = false;
    while (!this.stopping.signal.aborted) {
      this.woken = false;
      try {
        const more = (await this.task(this.stopping.signal)) === true;
        if (failing) this.logger.info({ job: this.name }, 'job recovered');
        failing = false;
        if (!more && !this.woken) await this.pause(this.everyMs);
      } catch (error) {
        if (!failing) this.logger.error({ job: this.name, error: loggable(error) }, 'job failed, and is being retried');
        failing = true;
        if (!this.stopping.signal.aborted) await this.pause(PAUSE_AFTER_FAILURE_MS);
      }
    }
  }

  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.endPause?.(), ms);
      this.endPause = () => {
        clearTimeout(timer);
        this.endPause = undefined;
        resolve();
      };
    });
  }
}
