import { Command } from 'commander';
import { version } from '../version.ts';

const commands = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve.ts')).serve],
  ['worker', async () => (await import('./serve.ts')).worker],
  ['migrate', async () => (await import('./migrate.ts')).migrate],
  ['doctor', async () => (await import('./doctor.ts')).doctor],
  ['demo', async () => (await import('./demo.ts')).demo],
  ['init', async () => (await import('./init.ts')).init],
  ['diagram', async () => (await import('./diagram.ts')).diagram],
  ['rehearse', async () => (await import('./rehearse.ts')).rehearseCommand],
  ['upgrade', async () => (await import('./upgrade.ts')).upgrade],
  ['keys', async () => (await import('./keys.ts')).keys],
  ['import', async () => (await import('./import.ts')).importCommand],
  ['export', async () => (await import('./export.ts')).exportCommand],
  ['verify', async () => (await import('./verify.ts')).verify],
  ['checkpoint', async () => (await import('./checkpoint.ts')).checkpoint],
  ['rebuild', async () => (await import('./rebuild.ts')).rebuild],
  ['projections', async () => (await import('./projections.ts')).projections],
  ['erase', async () => (await import('./erase.ts')).erase],
  ['adopt', async () => (await import('./adopt.ts')).adopt],
]);

/** Builds the CLI. If `first` names a command, only that command is loaded, because loading all takes a second. */
export async function loadProgram(first = ''): Promise<Command> {
  const named = commands.get(first);
  const program = new Command('waybill')
    .description('An event-sourced order workflow engine')
    .version(version)
    // `rehearse` has a `--version` of its own.
    .enablePositionalOptions(!named || first === 'rehearse')
    .addHelpText('after', '\nExample:\n  waybill serve');
  const needed = named ? [named] : ['--version', '-V'].includes(first) ? [] : commands.values();
  for (const load of needed) program.addCommand(await load());
  return program;
}
