import { availableParallelism } from 'node:os';

export default {
  testEnvironment: 'node',
  testEnvironmentOptions: { customExportConditions: ['waybill-source', 'node', 'node-addons'] },
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: [
    '/node_modules/',
    '<rootDir>/test/samples/',
    '<rootDir>/test/deployment/',
    '<rootDir>/test/citus/',
  ],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.waybill', '<rootDir>/bench/node_modules'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  // Jest's default leaves one of two cores idle, and more than four would crowd the one PostgreSQL.
  maxWorkers: Math.min(availableParallelism(), 4),
  testTimeout: 60_000,
};
