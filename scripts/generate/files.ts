import { format, resolveConfig } from 'prettier';
import { wireTypes } from './wire-types.ts';

const BANNER = '// Made by `npm run generate`, from the declarations of the server. Do not edit it.';

const SOURCES = {
  'libs/client/wire.generated.ts': wireTypes,
};

/** What each generated file should hold today. */
export async function generatedFiles(): Promise<{ file: string; text: string }[]> {
  const style = { ...(await resolveConfig(import.meta.filename)), parser: 'typescript' };
  return Promise.all(
    Object.entries(SOURCES).map(async ([file, source]) => ({
      file,
      text: await format(`${BANNER}\n${await source()}`, style),
    })),
  );
}
