import setUp from '../support/global-setup.js';
import { buildOld, OLD_RELEASES } from './old-build.ts';

export default async function buildAndSetUp() {
  for (const release of OLD_RELEASES) buildOld(release);
  await setUp();
}
