import { availableParallelism } from 'node:os';

/** Each has a command and a configuration of its own, since it needs more than Node. */
const apart = ['samples', 'deployment', 'install', 'upgrade', 'citus'];

/** What the other configurations build on. It runs every file that matches. */
export const base = {
  // Jest's own runner loads every module anew for each file, which takes longer than most files' tests. With this one
  // a worker's files share their modules, so a test undoes what it registers globally.
  runner: '<rootDir>/test/support/runner.js',
  transform: {},
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', ...apart.map((folder) => `<rootDir>/test/${folder}/`)],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.waybill', '<rootDir>/bench/node_modules'],
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  setupFilesAfterEnv: ['<rootDir>/test/support/time-limits.js'],
  // Many tests wait for a lease or a poll, so there are more workers than cores. Over six would crowd PostgreSQL.
  maxWorkers: Math.min(availableParallelism() + 1, 6),
};

/** `npm test`. `npm run test:slow` differs only in its sequencer, which takes the files that this one leaves. */
export default { ...base, testSequencer: '<rootDir>/test/support/quick-sequencer.js' };
