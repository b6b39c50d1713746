// Writes the *.generated.ts files: `npm run generate`. It needs no database and no build.
import { writeFile } from 'node:fs/promises';
import { generatedFiles } from './generate/files.ts';

for (const { file, text } of await generatedFiles()) await writeFile(new URL(`../${file}`, import.meta.url), text);
