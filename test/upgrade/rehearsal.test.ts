import { createDatabase } from '../support/database.ts';
import { useCleanUp } from '../support/waybill.ts';
import { expectSameViews } from '../workflows/rehearsed-histories.ts';
import { importOld } from './old-build.ts';

const kept = useCleanUp();

it('shows each gate in a rehearsal just what it saw under 0.2.0, which recorded no commands', async () => {
  const release = await importOld('0.2.0', 'apps/api');
  await expectSameViews(release, (await kept(createDatabase())).url);
}, 240_000);
