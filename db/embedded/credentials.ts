import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { z } from 'zod';
import { renameDurably, type Folder } from './folder.ts';

const Credentials = z.object({ password: z.string(), secret: z.string(), adminKey: z.string() });
type Credentials = z.infer<typeof Credentials>;

/** Reads the folder's credentials. They are made only for a folder without a database, never over one. */
export async function loadCredentials(folder: Folder): Promise<Credentials> {
  if (!existsSync(folder.credentials) && !existsSync(folder.cluster)) await createCredentials(folder.credentials);
  try {
    return Credentials.parse(JSON.parse(await readFile(folder.credentials, 'utf8')));
  } catch (cause) {
    throw new Error(
      `${folder.credentials} is missing or unreadable, and holds the database's password and the log's secret. ` +
        'Restore it from a backup, or set WAYBILL_DATA_DIR to a new folder.',
      { cause },
    );
  }
}

async function createCredentials(file: string): Promise<void> {
  const random = (bytes: number): string => randomBytes(bytes).toString('hex');
  const credentials: Credentials = { password: random(24), secret: random(32), adminKey: `wb_${random(20)}` };
  await writeFile(`${file}.new`, `${JSON.stringify(credentials, null, 2)}\n`, { mode: 0o600, flush: true });
  await renameDurably(`${file}.new`, file);
}
