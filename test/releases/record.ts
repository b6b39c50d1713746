// Writes what this version promises to releases/VERSION/. Arguments: the parts to write (by default all), and --force.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { manifest, RELEASES } from './releases.ts';

const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

/** Each is loaded when it is needed, so that a refusal is quick. */
const parts = {
  api: async () => ({ 'api.d.ts': (await import('./api/report.ts')).apiReport() }),
  openapi: async () => ({ 'openapi.json': json(await (await import('./http/document.ts')).servedDocument()) }),
  commands: async () => ({ 'commands.json': json((await import('./commands/command-line.ts')).commandLine()) }),
  database: async () => (await import('./database/record.ts')).recordDatabase(),
};
const firstFiles = { api: 'api.d.ts', openapi: 'openapi.json', commands: 'commands.json', database: 'database.sql' };

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

const { values, positionals } = parseArgs({ options: { force: { type: 'boolean' } }, allowPositionals: true });
const wanted = positionals.length > 0 ? positionals : Object.keys(parts);
const folder = path.join(RELEASES, manifest.version);

for (const part of wanted) {
  if (!Object.hasOwn(parts, part)) refuse(`There is no part "${part}". Choose from ${Object.keys(parts).join(', ')}.`);
  if (existsSync(path.join(folder, firstFiles[part])) && !values.force) {
    refuse(
      `releases/${manifest.version}/${firstFiles[part]} exists, and a released version's promises never change.\n` +
        `Raise the version in package.json or, if ${manifest.version} has not been released, add -- --force.`,
    );
  }
}
for (const part of wanted) {
  for (const [name, text] of Object.entries<string>(await parts[part]())) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, name), text);
    console.log(`Wrote releases/${manifest.version}/${name}`);
  }
}
