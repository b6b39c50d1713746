import { Command } from 'commander';
import { withInstance } from './instance.ts';

export const migrate = new Command('migrate')
  .description("Bring the database's schema up to date; every other command does so too")
  .addHelpText('after', '\nExample:\n  DATABASE_URL=postgres://… WAYBILL_SECRET=… waybill migrate')
  .action(async () => {
    const migrated = await withInstance(({ services }) => Promise.resolve(services.migrated), { allowStranded: true });
    console.log(migrated.length > 0 ? `Ran ${migrated.length} migrations.` : 'The database is up to date.');
  });
