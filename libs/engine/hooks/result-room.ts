import { setImmediate as nextTurn } from 'node:timers/promises';
import { ByteTurns } from './byte-turns.ts';

const MIB = 1024 * 1024;
/** A result of up to this many characters is not counted. A thousand of them take 16 MiB. */
const SMALL = 16 * 1024;
/** The most bytes that the running attempts of one hook may be expected to return together. */
const MOST_EXPECTED = 64 * MIB;
/** The most bytes of results that are written at once. Writing a result takes about five copies of it on the heap. */
const MOST_WRITTEN = 16 * MIB;
/**
 * The most bytes of results that wait to be written. Only a hook's first attempts can come near it, while the size of
 * its results is still unknown.
 */
const MOST_WAITING = 512 * MIB;

/** The process holds too many results to take another. That is not the hook's failure. */
export class NoRoom extends Error {}

/** One attempt's share of the room. */
export interface Share {
  /** Waits until the attempt may begin. Resolves to true if it had to wait for room. */
  enter(signal: AbortSignal): Promise<boolean>;
  /** Takes the result's JSON off the heap, and gives it back when it may be written. Throws `NoRoom`. */
  hold(json: string): string | Promise<string>;
  leave(): void;
}

/** Bounds the bytes of hooks' results in one process: those to come, those that wait, and those being written. */
export class ResultRoom {
  private readonly hooks = new Map<string, { running: ByteTurns; expected?: number }>();
  private readonly writing = new ByteTurns(MOST_WRITTEN);
  private waitingBytes = 0;

  share({ hook: name, attempts }: { hook: string; attempts: number }): Share {
    const hook = this.hooks.get(name) ?? { running: new ByteTurns(MOST_EXPECTED) };
    this.hooks.set(name, hook);
    const ends: (() => void)[] = [];
    // If the size is unknown and this is a retry, assume the worst: large results may have crashed the last process.
    const expected = (): number => hook.expected ?? (attempts > 1 ? MOST_EXPECTED / 4 : 0);
    return {
      async enter(signal) {
        // Start each attempt in its own turn of the event loop. A result that needs no I/O then leaves the heap before
        // the next is made.
        await nextTurn();
        const { waited, end } = await hook.running.take(expected, signal);
        ends.push(end, () => (hook.expected ??= 0));
        return waited;
      },
      hold: (json) => {
        const bytes = json.length > SMALL ? Buffer.byteLength(json) : 0;
        // The estimate rises at once but falls slowly, since a hook's results may differ widely.
        hook.expected = Math.max(bytes, Math.floor((hook.expected ?? 0) * 0.9));
        if (bytes === 0) return json;
        if (this.waitingBytes + bytes > MOST_WAITING) throw new NoRoom('Too many large results wait to be written.');
        return this.awaitWriting(Buffer.from(json), ends);
      },
      leave: () => ends.forEach((end) => end()),
    };
  }

  private async awaitWriting(json: Buffer, ends: (() => void)[]): Promise<string> {
    this.waitingBytes += json.length;
    ends.push((await this.writing.take(() => json.length)).end);
    this.waitingBytes -= json.length;
    return json.toString();
  }
}
