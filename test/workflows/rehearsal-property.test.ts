import * as today from '../../apps/api/index.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { useCleanUp } from '../support/waybill.ts';
import { expectSameViews } from './rehearsed-histories.ts';

const kept = useCleanUp();

it('shows each gate in a rehearsal just what it saw when the command was sent, on any history', async () => {
  await expectSameViews(today, (await kept(createMigratedDatabase())).url);
}, 120_000);
