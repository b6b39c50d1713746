import { Command } from 'commander';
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

export const program = new Command('waybill')
  .description('An event-sourced order workflow engine')
  .version(version)
  .addHelpText('after', '\nExample:\n  waybill serve');
for (const command of commands) program.addCommand(command);
