import Sequencer from '@jest/test-sequencer';
import { placeAmongSlow } from './slow-files.js';

/** Leaves out the slow files. A command that asks for tests by path or by name gets them all, slow or not. */
export default class QuickSequencer extends Sequencer {
  #isAskedFor;

  constructor(options) {
    super(options);
    const { testPathPatterns, testNamePattern, onlyChanged, onlyFailures } = options.globalConfig;
    this.#isAskedFor = testPathPatterns.isSet() || testNamePattern || onlyChanged || onlyFailures;
  }

  sort(tests) {
    const sorted = super.sort(tests);
    return this.#isAskedFor ? sorted : this.choose(sorted);
  }

  choose(tests) {
    const quick = tests.filter(({ path }) => placeAmongSlow(path) < 0);
    console.error(`\`npm run test:slow\` runs ${tests.length - quick.length} more files.`);
    return quick;
  }
}
