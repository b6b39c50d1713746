import samples from '../samples/jest.config.js';
process.env.TEST_DATABASE_URL = process.env.CITUS_URL;
export default { ...samples, testMatch: ['<rootDir>/test/**/*.test.ts'] };
