import { Command, Option } from 'commander';
import { type ApiKeys, roles } from '../api-keys.ts';
import type { Opening } from '../opening.ts';
import { withInstance } from './instance.ts';

const withKeys = <Result>(access: Opening['access'], work: (keys: ApiKeys) => Promise<Result>): Promise<Result> =>
  withInstance(({ keys }) => work(keys), { allowStranded: true, access, reads: 'log' });

const create = new Command('create')
  .description('Make a key and print it. It cannot be shown again')
  .argument('[name]', 'events name their actor key:NAME')
  .option('--name <name>', 'the same as the argument')
  .addOption(new Option('--role <role>', 'what it may do').choices(roles).default('operator'))
  .addHelpText('after', '\nExample:\n  waybill keys create warehouse --role operator')
  .action(async (argument: string | undefined, options: { name?: string; role: string }) => {
    const { name = argument ?? `${options.role}-${Date.now().toString(36)}`, role } = options;
    const { key } = await withKeys('create', (keys) => keys.create({ name, role }));
    console.error(`Made the ${role} key "${name}". Keep it: it is stored only as a hash.`);
    console.log(key);
  });

const list = new Command('list')
  .description('List the stored keys')
  .addHelpText('after', '\nExample:\n  waybill keys list')
  .action(async () => {
    const stored = await withKeys('read', (keys) => keys.list());
    if (stored.length === 0) console.error('No keys are stored. `waybill keys create` makes one.');
    for (const { id, name, role, revoked_at } of stored) {
      console.log([id, role.padEnd(8), revoked_at ? 'revoked' : 'active ', name].join('  '));
    }
  });

const revoke = new Command('revoke')
  .description('Revoke a key. Running servers refuse it within a second')
  .argument('<key>', 'its name or id')
  .addHelpText('after', '\nExample:\n  waybill keys revoke warehouse')
  .action(async (idOrName: string) => {
    console.log(`Revoked "${(await withKeys('change', (keys) => keys.revoke(idOrName))).name}".`);
  });

export const keys = new Command('keys')
  .description('Make, list and revoke API keys')
  .addHelpText('after', '\nExample:\n  waybill keys create warehouse --role operator')
  .addCommand(create)
  .addCommand(list)
  .addCommand(revoke);
