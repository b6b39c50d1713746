#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { CitusNotReady, DatabaseTooNew } from '#db';
import { asProblem } from '#engine';
import { Problem } from '#orders';
import { WorkflowError } from '#state-machine';
import { SetupError } from '../setup-error.ts';
import { program } from './program.ts';

/** Their messages say what to do. Any other error is a fault of ours, and keeps its stack trace. */
const explained = [SetupError, WorkflowError, DatabaseTooNew, CitusNotReady, Problem];

// On a machine with memory to spare, V8 lets garbage reach three times the live heap before it collects.
setFlagsFromString('--heap-growing-percent=100');

try {
  await program.parseAsync();
} catch (thrown) {
  const error = asProblem(thrown);
  console.error(explained.some((kind) => error instanceof kind) ? (error as Error).message : error);
  process.exitCode = 1;
}
// A configuration file may have opened connections of its own, which must not keep a finished command alive.
setTimeout(() => process.stdout.write('', () => process.exit()), 200).unref();
