import { Command } from 'commander';
import { checkServices, type Finding } from '../doctor.ts';
import { SetupError } from '../setup-error.ts';
import { withInstance } from './instance.ts';

const LABELS = { ok: 'ok    ', off: 'off   ', failed: 'FAILED' };

export const doctor = new Command('doctor')
  .description('Try the database, mail, the carriers and each shop with a call that changes nothing')
  .addHelpText('after', '\nIt exits with 1 when one fails.\n\nExample:\n  waybill doctor')
  .action(async () => {
    const findings = await withInstance(({ engine, fulfilment, shops }) => checkServices(engine, fulfilment, shops), {
      allowStranded: true,
      access: 'read',
      reads: 'log',
    }).catch((error: unknown): Finding[] => {
      if (!(error instanceof SetupError)) throw error;
      return [{ name: 'Start', status: 'failed', detail: `${error.message} Nothing else was tried.` }];
    });
    for (const { name, status, detail } of findings) console.log(`${LABELS[status]}  ${name}: ${detail}`);
    if (findings.some(({ status }) => status === 'failed')) process.exitCode = 1;
  });
