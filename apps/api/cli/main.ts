#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { loadProgram } from './program.ts';

const program = await loadProgram(process.argv[2]);

// On a machine with memory to spare, V8 lets garbage reach three times the live heap before it collects.
setFlagsFromString('--heap-growing-percent=50');

try {
  await program.parseAsync();
} catch (thrown) {
  (await import('./failure.ts')).reportFailure(thrown);
}
// A configuration file may have opened connections of its own, which must not keep a finished command alive.
setTimeout(() => process.stdout.write('', () => process.exit()), 200).unref();
