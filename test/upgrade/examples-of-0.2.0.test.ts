import { testExamplesOf } from './old-examples.ts';

await testExamplesOf('0.2.0');
