import { ADMIN_KEY, succeeded } from '../../support/api.ts';
import { spawnServer } from '../../support/cli.ts';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** The OpenAPI document, as the built Waybill serves it. */
export async function servedDocument(): Promise<object> {
  const folder = await mkdtemp(path.join(tmpdir(), 'waybill-release-'));
  try {
    const server = await spawnServer({ cwd: folder, env: { WAYBILL_ADMIN_KEY: ADMIN_KEY } });
    return await succeeded(server.api.get('/openapi.json')).finally(server.stop);
  } finally {
    await rm(folder, { recursive: true });
  }
}
