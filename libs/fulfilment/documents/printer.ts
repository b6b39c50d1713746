import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import type { Printed, PrintJob } from './draw.ts';

/** A thread takes a third of a second to load its libraries and fonts, and some 50 MB to keep them. */
const IDLE_MS = 60_000;

const FROM_SOURCE = import.meta.url.endsWith('.ts');

/** Draws PDFs on worker threads. They start with the first job, and do not keep the process alive. */
class Printer {
  private threads?: Promise<Piscina<PrintJob, Printed>>;

  /** With `niceness`, its threads give way to commands when the cores are short. */
  constructor(
    readonly atOnce: number,
    private readonly niceness = 0,
  ) {}

  /** The signal stops the drawing at once, by ending its thread. */
  async print(job: PrintJob, signal?: AbortSignal): Promise<Buffer | { unreadable: string[] }> {
    const threads = await (this.threads ??= startThreads(this.atOnce, this.niceness));
    try {
      const printed = await threads.run(job, { signal });
      return 'unreadable' in printed ? printed : Buffer.from(printed.buffer, printed.byteOffset, printed.byteLength);
    } catch (error) {
      signal?.throwIfAborted();
      throw error;
    }
  }

  async close(): Promise<void> {
    const { threads } = this;
    this.threads = undefined;
    await (await threads)?.destroy();
  }
}

async function startThreads(maxThreads: number, niceness: number): Promise<Piscina<PrintJob, Printed>> {
  const { Piscina } = await import('piscina');
  const threads = new Piscina<PrintJob, Printed>({
    filename: new URL(FROM_SOURCE ? 'draw.ts' : 'draw.js', import.meta.url).href,
    // The process's own flags may be ones that a thread refuses, or load the whole of an app's tracing again.
    execArgv: FROM_SOURCE ? sourceFlags() : [],
    minThreads: 0,
    maxThreads,
    idleTimeout: IDLE_MS,
    // Only Linux gives each thread its own priority. Elsewhere this would slow the whole process.
    niceIncrement: process.platform === 'linux' ? niceness : 0,
    recordTiming: false,
  });
  // A thread that fails between two jobs is replaced. Without a listener, its error would end the process.
  return threads.on('error', () => undefined);
}

/** On Node 20, `--import=tsx` reaches the main thread only. */
function sourceFlags(): string[] {
  const script = `import { register } from ${JSON.stringify(import.meta.resolve('tsx/esm/api'))}; register();`;
  return ['--conditions=waybill-source', `--import=data:text/javascript,${encodeURIComponent(script)}`];
}

/** A thread is kept for batches, so that a packer's one label never waits for a thousand. */
export interface Printers {
  single: Printer;
  batch: Printer;
}

/** Each thread has a heap of its own, so more would cost more than they give. */
export const newPrinters = (): Printers => ({
  single: new Printer(availableParallelism() > 2 ? 2 : 1),
  batch: new Printer(1, 5),
});
