import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

/** Where Debian and Red Hat keep each major version's programs, which they leave off the PATH. */
const DISTRIBUTIONS = [
  { parent: '/usr/lib/postgresql', name: /^\d+$/ },
  { parent: '/usr', name: /^pgsql-\d+$/ },
];

/** The folders that hold a PostgreSQL server: those on the PATH, then the distribution's, newest first. */
export function installedFolders(): string[] {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const ofDistribution = DISTRIBUTIONS.flatMap(({ parent, name }) =>
    (existsSync(parent) ? readdirSync(parent) : [])
      .filter((entry) => name.test(entry))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((entry) => path.join(parent, entry, 'bin')),
  );
  const server = process.platform === 'win32' ? 'postgres.exe' : 'postgres';
  return [...onPath, ...ofDistribution].filter((folder) => existsSync(path.join(folder, server)));
}
