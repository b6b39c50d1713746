import { Command, Option } from 'commander';
import { released, releases } from '../releases.ts';
import { commandLine } from './command-line.ts';
import { commandBreaks } from './compare.ts';
import { describeCommands } from './describe.ts';

test.each(releases())('the commands, flags and settings keep all that %s had', (version) => {
  expect(commandBreaks(JSON.parse(released(version, 'commands.json')), commandLine())).toEqual([]);
});

const format = (choices = ['csv', 'json'], chosen = 'csv') =>
  new Option('--format <f>').choices(choices).default(chosen);
const usual = {
  name: 'export',
  argument: '[file]',
  flags: [format(), new Option('-q, --quiet')],
  settings: { PORT: 1 },
};

function breaksAfter(changes: Partial<typeof usual> | object): string[] {
  const [before, after] = [usual, { ...usual, ...changes }].map(({ name, argument, flags, settings }) => {
    const program = new Command('shop');
    const command = program.command(`${name} ${argument}`.trim());
    for (const flag of flags) command.addOption(flag);
    return { commands: describeCommands(program), settings };
  });
  return commandBreaks(before, after);
}

const [, quiet] = usual.flags;

test.each(
  [
    [{ name: 'dump' }, 'shop export was removed'],
    [{ flags: [quiet] }, 'shop export --format was removed'],
    [{ flags: [format(), new Option('--quiet')] }, 'shop export -q was removed'],
    [{ flags: [format(['csv']), quiet] }, 'shop export --format no longer takes json'],
    [{ flags: [format(undefined, 'json'), quiet] }, 'shop export --format no longer defaults to "csv"'],
    [{ flags: [...usual.flags, new Option('--to <x>').makeOptionMandatory()] }, 'shop export --to is now required'],
    [{ flags: [format(), new Option('-q, --quiet <level>')] }, 'shop export --quiet now takes a value'],
    [{ argument: '' }, 'shop export argument 1 was removed'],
    [{ argument: '<file>' }, 'shop export argument 1 is now required'],
    [{ settings: {} }, 'PORT was removed'],
    [{ settings: { PORT: 2 } }, 'PORT no longer defaults to 1'],
  ].map(([changes, message]) => [message, changes]),
)('the check fails when %s', (message, changes) => {
  expect(breaksAfter(changes)).toContain(message);
});

test('the check passes a new flag, choice, optional argument and setting', () => {
  const flags = [format(['csv', 'json', 'xml']), quiet, new Option('--to <x>')];
  expect(breaksAfter({ flags, argument: '[file] [more...]', settings: { PORT: 1, HOST: 'a' } })).toEqual([]);
});
