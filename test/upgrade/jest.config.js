import { base } from '../../jest.config.js';

/** These build the earlier releases from the history, which a copy of the source lacks, so they are not part of `npm test`. */
export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/upgrade'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/upgrade/global-setup.js',
};
