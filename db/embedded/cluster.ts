import { existsSync } from 'node:fs';
import { appendFile, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { accountFor, handOver } from './account.ts';
import { findBinaries } from './binaries.ts';
import { renameDurably, type Folder } from './folder.ts';
import { removeCopy } from './packaged.ts';
import { inCluster, runProgram } from './program.ts';

export const SUPERUSER = 'waybill';
const DRAFT_PREFIX = 'postgres-draft-';

/** The C locale sorts alike on every system, so an update of the C library cannot spoil an index. */
const INITDB_FLAGS = [`--username=${SUPERUSER}`, '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];

const SETTINGS = `
# Waybill's defaults, which you may change.
max_connections = 200
shared_buffers = 256MB
timezone = 'UTC'
log_checkpoints = off
log_error_verbosity = terse # an error's detail can quote personal data
`;

export async function createClusterIfMissing(folder: Folder, password: string): Promise<void> {
  await removeDrafts(folder);
  if (existsSync(folder.cluster)) return;
  try {
    await createCluster(folder, password);
  } finally {
    await removeDrafts(folder);
    await removeCopy(folder.root);
  }
}

/** Made under another name and then renamed, so that a start that is killed leaves no half-made cluster. */
async function createCluster(folder: Folder, password: string): Promise<void> {
  const account = await accountFor(folder.cluster);
  const bin = await findBinaries(folder, account);
  const draft = await mkdtemp(path.join(folder.root, DRAFT_PREFIX));
  const cluster = path.join(draft, 'cluster');
  await mkdir(cluster, { mode: 0o700 });
  await writeFile(path.join(draft, 'password'), password, { mode: 0o600 });
  await handOver(draft, account);
  const flags = [...INITDB_FLAGS, `--pwfile=${inCluster('../password', account)}`];
  await runProgram('initdb', flags, { bin, account, cluster }).catch((cause: Error) => {
    throw new Error(
      `Cannot create a database in ${folder.root} (${cause.message}). Set WAYBILL_DATA_DIR to another folder, or set DATABASE_URL.`,
      { cause },
    );
  });
  await appendFile(path.join(cluster, 'postgresql.conf'), SETTINGS, { flush: true });
  await renameDurably(cluster, folder.cluster);
}

async function removeDrafts(folder: Folder): Promise<void> {
  const drafts = (await readdir(folder.root)).filter((name) => name.startsWith(DRAFT_PREFIX));
  // A killed start's initdb may still be writing to its draft. Then a later start removes it.
  await Promise.allSettled(drafts.map((name) => rm(path.join(folder.root, name), { recursive: true })));
}

/** The major version of PostgreSQL that wrote the folder's cluster. */
export async function clusterVersion(folder: Folder): Promise<number> {
  const file = path.join(folder.cluster, 'PG_VERSION');
  return readFile(file, 'utf8').then(Number.parseInt, (cause: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot read ${file} (${cause.code}). Run as the user who made the folder, or restore it from a backup.`,
      { cause },
    );
  });
}
