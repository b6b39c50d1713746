import { format, resolveConfig } from 'prettier';
import { commandMethods } from './command-methods.ts';
import { eventTitles } from './event-titles.ts';
import { wireTypes } from './wire-types.ts';

const BANNER = '// Made by `npm run generate`, from the declarations of the server. Do not edit it.';

const SOURCES = {
  'libs/client/wire.generated.ts': wireTypes,
  'libs/client/resources/order-commands.generated.ts': commandMethods,
  'apps/admin/log/event-titles.generated.ts': eventTitles,
};

/** Prettier leaves comments alone. This puts a short one on one line, and wraps a long one. */
function fitted(code: string): string {
  return code.replace(/\/\*\*\s+(?:\* )?(.*?)\s+\*\//g, (_, text: string) =>
    text.length <= 108 ? `/** ${text} */` : `/**\n${text.replace(/(.{1,112})(?: |$)/g, ' * $1\n')} */`,
  );
}

/** What each generated file should hold today. */
export async function generatedFiles(): Promise<{ file: string; text: string }[]> {
  const style = { ...(await resolveConfig(import.meta.filename)), parser: 'typescript' };
  return Promise.all(
    Object.entries(SOURCES).map(async ([file, source]) => ({
      file,
      text: await format(`${BANNER}\n${fitted(await source())}`, style),
    })),
  );
}
