import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import * as stateMachine from '#state-machine';
import * as validation from '#validation';
import * as zod from 'zod';
import { checkOptions, configShape } from '../config-checks.ts';
import type { Config } from '../config.ts';
import { SetupError } from '../setup-error.ts';

export const CONFIG_FILE = 'waybill.config.ts';

/** Loads `WAYBILL_CONFIG`, or `waybill.config.ts` if there is one. Its types are stripped, not checked. */
export async function loadConfig(named: string | undefined): Promise<Config> {
  const file = resolve(named ?? CONFIG_FILE);
  const name = relative('.', file);
  if (!existsSync(file)) {
    if (named === undefined) return {};
    throw new SetupError(`WAYBILL_CONFIG names ${file}, which does not exist. \`waybill init\` writes one.`);
  }

  const [{ createJiti }, waybill] = await Promise.all([import('jiti'), import('../index.ts')]);
  // The file imports the running copy of Waybill, so it works in any folder and with nothing installed beside it.
  const virtualModules = {
    waybill,
    'waybill/validation': validation,
    'waybill/state-machine': stateMachine,
    ...zodUnlessInstalled(file),
  };
  const jiti = createJiti(import.meta.url, { virtualModules, fsCache: false, interopDefault: false });
  const module = await jiti.import<{ default?: Config }>(file).catch((error: unknown) => {
    throw new SetupError(
      `${name}${lineOf(error, file)}: ${error instanceof Error ? error.message.trim() : String(error)}`,
    );
  });
  if (module.default === undefined)
    throw new SetupError(`${name} must end with \`export default defineConfig({ … })\`.`);
  checkOptions(configShape, module.default, name);
  return module.default;
}

/** Lets the file import Waybill's copy of zod, unless the team has installed its own. */
function zodUnlessInstalled(file: string): object {
  try {
    createRequire(file).resolve('zod');
    return {};
  } catch {
    return { zod };
  }
}

function lineOf(error: unknown, file: string): string {
  const { stack = '' } = Object(error) as Error;
  return /^:\d+/.exec(stack.split(file)[1] ?? '')?.[0] ?? '';
}
