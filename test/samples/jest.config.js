import { existsSync } from 'node:fs';
import path from 'node:path';
import { base } from '../../jest.config.js';

const { SAMPLES_DIR } = process.env;
if (!SAMPLES_DIR || !existsSync(SAMPLES_DIR)) {
  console.error(
    `${SAMPLES_DIR ? `SAMPLES_DIR is ${path.resolve(SAMPLES_DIR)}, which does not exist` : 'SAMPLES_DIR is not set'}. ` +
      'These tests read public sample data that is not in this repository.\n' +
      'Name the folder that holds it: SAMPLES_DIR=path/to/data npm run test:samples',
  );
  process.exit(1);
}

export default {
  ...base,
  rootDir: '../..',
  testMatch: ['<rootDir>/test/samples/**/*.test.ts'],
  testPathIgnorePatterns: [],
};
