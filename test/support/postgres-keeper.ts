// Holds the test run's PostgreSQL until its standard input closes, which happens however the run ends, kill -9 included.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { openEmbedded } from '../../db/embedded/index.ts';

const folder = await mkdtemp(path.join(tmpdir(), 'waybill-test-'));
try {
  const embedded = await openEmbedded(folder);
  process.stdout.on('error', () => undefined).write(`${embedded.url}\n`);
  await text(process.stdin);
  await embedded.close();
} finally {
  await rm(folder, { recursive: true, force: true });
}
