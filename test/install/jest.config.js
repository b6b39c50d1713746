import { base } from '../../jest.config.js';

// An install can take minutes.
process.env.TEST_TIME_LIMIT_MS ??= '1200000';

/** Each install fetches from the registry, and the one from git builds as well, so they are not part of `npm test`. */
export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/install'],
  testPathIgnorePatterns: [],
  // What is installed must start its own PostgreSQL.
  globalSetup: undefined,
  globalTeardown: undefined,
};
