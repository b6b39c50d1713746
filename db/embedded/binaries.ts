import path from 'node:path';
import type { Account } from './account.ts';
import type { Folder } from './folder.ts';
import { installedFolders } from './installed.ts';
import { packagedBinaries, packagedVersion } from './packaged.ts';
import { majorVersionIn } from './program.ts';

const OLDEST = 15;
const PACKAGED = 'packaged';

/**
 * The folder of PostgreSQL's programs for `account` to run. One that is installed on the machine comes first, because
 * whoever installed it keeps it patched. The copy from npm is for a machine that has none.
 *
 * @param written The major version that wrote the cluster, and alone can open it. A new cluster has none.
 */
export async function findBinaries(folder: Folder, account: Account | undefined, written?: number): Promise<string> {
  const fits = (major: number): boolean => (written ? major === written : major >= OLDEST);
  const { postgres: chosen } = folder;
  if (chosen && chosen !== PACKAGED) {
    const bin = path.resolve(chosen);
    const major = await majorVersionIn(bin, account).catch((cause: Error) => {
      throw new Error(
        `Cannot run the PostgreSQL in ${bin} (${cause.message}). Correct WAYBILL_POSTGRES, or unset it.`,
        {
          cause,
        },
      );
    });
    if (fits(major)) return bin;
    throw noneFits(folder, written, `WAYBILL_POSTGRES names PostgreSQL ${major}`);
  }
  for (const bin of chosen ? [] : installedFolders()) {
    if (await majorVersionIn(bin, account).then(fits, () => false)) return bin;
  }
  const packaged = packagedVersion();
  if (packaged && fits(packaged)) return packagedBinaries(folder.root, account);
  const offered = packaged ? `is version ${packaged}` : 'is not installed';
  throw noneFits(folder, written, chosen ? `the packaged one ${offered}` : 'this machine has none that can be run');
}

function noneFits(folder: Folder, written: number | undefined, reason: string): Error {
  const install = (version: string): string =>
    `Install it (\`apt-get install postgresql${version && `-${version}`}\`, or \`postgresql${version && `=${version}`}\` from conda-forge), ` +
    'and put its bin folder on the PATH or in WAYBILL_POSTGRES';
  return new Error(
    written
      ? `The data in ${folder.root} needs PostgreSQL ${written}, which wrote it, and ${reason}. Nothing was changed.\n${install(String(written))}.`
      : `Waybill needs PostgreSQL ${OLDEST} or later, and ${reason}.\n${install('')}, or set DATABASE_URL.`,
  );
}
