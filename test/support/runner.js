import { fork } from 'node:child_process';
import { once } from 'node:events';
import { getChromium, NO_CHROMIUM } from './chromium.js';
import { runFile } from './run-file.js';

/**
 * Hands test files to worker processes, each of which has a light runner of its own. The light runner's own pool is not
 * used, because a worker that starts slowly there never gets its configuration, and the run hangs.
 */
export default class Runner {
  constructor(globalConfig) {
    this.globalConfig = globalConfig;
  }

  async runTests(tests, _watcher, onStart, onResult, onFailure) {
    await provideChromium(tests);
    const { globalConfig } = this;
    const waiting = tests.values();
    async function takeFiles() {
      const worker = globalConfig.maxWorkers === 1 ? { runFile } : new WorkerProcess();
      for (const test of waiting) {
        await onStart(test);
        await worker.runFile(test.path, test.context.config, globalConfig).then(
          (result) => onResult(test, result),
          (error) => onFailure(test, error),
        );
      }
      await worker.end?.();
    }
    await Promise.all(Array.from({ length: globalConfig.maxWorkers }, takeFiles));
  }
}

/** The process starts with its first file. If it ends, its file fails, and the next file gets a new process. */
class WorkerProcess {
  #child;
  #exited;

  async runFile(...args) {
    if (!this.#child) {
      this.#child = fork(new URL('worker.js', import.meta.url), { serialization: 'advanced' });
      this.#exited = once(this.#child, 'exit').then(([code, signal]) => {
        this.#child = undefined;
        return [{ error: new Error(`The worker process ended with ${signal ?? `exit code ${code}`}.`) }];
      });
    }
    // Sending fails only if the process has ended, which is reported above.
    this.#child.send(args, () => undefined);
    const [{ result, error }] = await Promise.race([once(this.#child, 'message'), this.#exited]);
    if (!result) throw error;
    return result;
  }

  async end() {
    if (this.#child?.connected) this.#child.disconnect();
    await this.#exited;
  }
}

/** Only the runner knows which tests were chosen, and so whether they need a browser. */
async function provideChromium(tests) {
  if (process.env.CHROMIUM_PATH || !tests.some(({ path }) => /test[\\/]console[\\/]/.test(path))) return;
  const found = await getChromium();
  if (found) process.env.CHROMIUM_PATH = found;
  else console.error(NO_CHROMIUM);
}
