import path from 'node:path';
import { runCli } from '../../support/cli.ts';
import { createDatabase, query } from '../../support/database.ts';
import { freePort } from '../../support/free-port.ts';
import { useCleanUp } from '../../support/waybill.ts';
import { released, RELEASES, releases } from '../releases.ts';

const kept = useCleanUp();

test.each(releases())('what %s stored rehearses with no difference', async (version) => {
  const { url } = await kept(createDatabase());
  await query(url, released(version, 'database.sql'));
  const { settings } = JSON.parse(released(version, 'database.json'));
  // One order chose this carrier, so its gate asks whether it is set up. A rehearsal sends it nothing.
  const easyPost = {
WAREHOUSE_NAME: 'Dispatch', WAREHOUSE_LINE1: '1 Dock Road', WAREHOUSE_CITY: 'Brooklyn', WAREHOUSE_REGION: 'NY', WAREHOUSE_POSTAL_CODE: '11201', WAREHOUSE_COUNTRY: 'US',
 EASYPOST_API_KEY: 'EZTKunused', EASYPOST_BASE_URL: `http://127.0.0.1:${await freePort()}` };
  const env = {
    ...settings,
    ...easyPost,
    DATABASE_URL: url,
    WAYBILL_CONFIG: path.join(RELEASES, version, 'waybill.config.ts'),
  };
  expect(await runCli(['migrate'], { env })).toMatchObject({ code: 0 });

  const report = JSON.parse((await runCli(['rehearse', '--json'], { env })).stdout);

  expect(report).toMatchObject({ differences: [], left_out: { damaged: 0, unconfigured: 0 } });
  expect(report.checked).toBeGreaterThan(30);
});
