import QuickSequencer from './quick-sequencer.js';
import { placeAmongSlow } from './slow-files.js';

/** Takes the files that `npm test` leaves out. */
export default class SlowSequencer extends QuickSequencer {
  choose(tests) {
    return tests
      .filter(({ path }) => placeAmongSlow(path) >= 0)
      .sort((a, b) => placeAmongSlow(a.path) - placeAmongSlow(b.path));
  }
}
