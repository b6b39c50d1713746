import { Command } from 'commander';
import { countWorkers, distribute } from '#db';
import { withInstance } from './instance.ts';

export const migrate = new Command('migrate')
  .description("Bring the database's schema up to date; every command that writes does so too")
  .option('--citus', "also distribute the tables by order id over a Citus cluster's workers, with any orders in them")
  .addHelpText(
    'after',
    '\nExamples:\n  DATABASE_URL=postgres://… WAYBILL_SECRET=… waybill migrate' +
      '\n  DATABASE_URL=postgres://coordinator/… WAYBILL_SECRET=… waybill migrate --citus',
  )
  .action(({ citus }: { citus?: boolean }) =>
    withInstance(
      async ({ migrated, engine }) => {
        console.log(migrated.length > 0 ? `Ran ${migrated.length} migrations.` : 'The database is up to date.');
        if (!citus) return;
        const { tables, workers } = await distribute(engine.database);
        console.log(
          tables.length > 0
            ? `Distributed ${tables.length} tables over ${workers} ${workers === 1 ? 'worker' : 'workers'}.`
            : 'The tables are already distributed.',
        );
      },
      { allowStranded: true, beforeMigrating: citus ? ({ pool }) => countWorkers(pool) : undefined },
    ),
  );
