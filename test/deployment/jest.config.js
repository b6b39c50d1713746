import { base } from '../../jest.config.js';

// These tests run programs that npm cannot install, so they are kept out of `npm test`. `.ci/run` installs them.
export default {
  ...base,
  rootDir: '../..',
  testMatch: ['<rootDir>/test/deployment/*.test.ts'],
  testPathIgnorePatterns: [],
};
