import LightRunner from 'jest-light-runner/child-process';

/**
 * The light runner sends all workers their configuration when the first one asks, and only then. One that starts more
 * slowly misses it and waits for ever, so here each is also answered when it asks. This uses the runner's internals,
 * which is why its version is pinned.
 */
export default class Runner extends LightRunner {
  #answered = new WeakSet();

  _runTest(test) {
    const result = super._runTest(test);
    const projectConfig = test.context.config;
    const workerData = { globalConfig: this._globalConfig, projectConfig, runtime: this._runtime };
    for (const { process: worker } of this._testRunners.get(projectConfig).pool.threads ?? []) {
      if (this.#answered.has(worker)) continue;
      this.#answered.add(worker);
      worker.on('message', (message) => {
        if (message === 'jest-light-runner-get-worker-data')
          worker.send({ type: 'jest-light-runner-worker-data', workerData });
      });
    }
    return result;
  }
}
