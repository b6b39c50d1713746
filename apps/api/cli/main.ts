#!/usr/bin/env node
import { DatabaseTooNew } from '#db';
import { asProblem } from '#engine';
import { Problem } from '#orders';
import { WorkflowError } from '#state-machine';
import { Command } from 'commander';
import { SetupError } from '../setup-error.ts';
import { version } from '../version.ts';
import { demo } from './demo.ts';
import { diagram } from './diagram.ts';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { init } from './init.ts';
import { keys } from './keys.ts';
import { migrate } from './migrate.ts';
import { rebuild } from './rebuild.ts';
import { serve, worker } from './serve.ts';
import { upgrade } from './upgrade.ts';
import { verify } from './verify.ts';

const commands = [
  serve,
  worker,
  migrate,
  demo,
  init,
  diagram,
  upgrade,
  keys,
  importCommand,
  exportCommand,
  verify,
  rebuild,
];

/** Their messages say what to do. Any other error is a fault of ours, and keeps its stack trace. */
const explained = [SetupError, WorkflowError, DatabaseTooNew, Problem];

const program = new Command('waybill')
  .description('An event-sourced order workflow engine')
  .version(version)
  .addHelpText('after', '\nExample:\n  waybill serve');
for (const command of commands) program.addCommand(command);

try {
  await program.parseAsync();
} catch (thrown) {
  const error = asProblem(thrown);
  console.error(explained.some((kind) => error instanceof kind) ? (error as Error).message : error);
  process.exitCode = 1;
}
// A configuration file may have opened connections of its own, which must not keep a finished command alive.
setTimeout(() => process.stdout.write('', () => process.exit()), 200).unref();
