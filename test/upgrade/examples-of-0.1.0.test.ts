import { testExamplesOf } from './old-examples.ts';

await testExamplesOf('0.1.0');
