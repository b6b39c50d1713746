import { PAGE_BYTES } from './bytes.ts';
import { Overloaded } from './failures.ts';

const BATCH_SIZE = 200;
/** While a batch is in flight, another starts only if it is full, since fewer and larger batches cost less. */
const MOST_IN_FLIGHT = 3;
/** About a second's work. Past it, a quick refusal serves the caller better than a wait. */
const MOST_WAITING = 5000;
const MOST_WAITING_BYTES = 64 * 1024 * 1024;

interface Waiting<Item, Result> {
  item: Item;
  bytes: number;
  resolve: (result: Result | Promise<Result>) => void;
  reject: (error: unknown) => void;
}

/** Gathers whatever arrives while a round trip is in flight into the next one. A lone item waits for no timer. */
export class Batcher<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private waitingBytes = 0;
  private inFlight = 0;
  private scheduled = false;

  /** `run` gives a result for each item, in order. A result that is a promise does not hold up the next batch. */
  constructor(private readonly run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>) {}

  /** Pass `bytes` for an item that may be large. A batch ends with the item that brings it to `PAGE_BYTES`. */
  add(item: Item, bytes = 0): Promise<Result> {
    if (this.waiting.length >= MOST_WAITING || this.waitingBytes >= MOST_WAITING_BYTES)
      return Promise.reject(new Overloaded());
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, bytes, resolve, reject });
      this.waitingBytes += bytes;
      this.schedule();
    });
  }

  private get ready(): boolean {
    if (this.inFlight === 0) return this.waiting.length > 0;
    return this.inFlight < MOST_IN_FLIGHT && (this.waiting.length >= BATCH_SIZE || this.waitingBytes >= PAGE_BYTES);
  }

  private schedule(): void {
    if (this.scheduled || !this.ready) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.sendReady();
    });
  }

  private sendReady(): void {
    while (this.ready) void this.send(this.takeBatch());
  }

  private takeBatch(): Waiting<Item, Result>[] {
    let [count, bytes] = [0, 0];
    while (count < Math.min(BATCH_SIZE, this.waiting.length) && bytes < PAGE_BYTES)
      bytes += this.waiting[count++]?.bytes ?? 0;
    this.waitingBytes -= bytes;
    return this.waiting.splice(0, count);
  }

  private async send(batch: Waiting<Item, Result>[]): Promise<void> {
    this.inFlight++;
    try {
      const results = await this.run(batch.map(({ item }) => item)).finally(() => this.sendNextFirst());
      results.forEach((result, index) => batch[index]?.resolve(result));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  /** Sends the next batch before this batch's callers go on, so that the database works while they do. */
  private sendNextFirst(): Promise<void> {
    this.inFlight--;
    this.sendReady();
    // The pool sends a query one tick after it receives it.
    return new Promise((resolve) => process.nextTick(resolve));
  }
}
