import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { entryPoints, ROOT } from '../releases.ts';

/** All that the built package's types expose, as one declaration file with a namespace for each entry point. */
export function apiReport(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'waybill-api-'));
  try {
    const source = ts.createSourceFile('api.d.ts', rollUp(folder) + runTimeExports(), ts.ScriptTarget.Latest);
    // One export a line, so that a diff shows which one changed.
    const printed = ts.createPrinter({ removeComments: true }).printFile(source);
    return printed.replace(/^ {4}export \{ (.*) \};$/gm, (_, names: string) =>
      ['    export {', ...names.split(', ').map((name) => `        ${name},`), '    };'].join('\n'),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function rollUp(folder: string): string {
  const [entry, rolledUp] = [path.join(folder, 'entry.d.mts'), path.join(folder, 'api.d.ts')];
  const namespaces = entryPoints.map(({ name, file }) => {
    const identifier = name.replace(/\W/g, '_');
    return `import * as ${identifier} from ${JSON.stringify(file)};\nexport { ${identifier} };`;
  });
  writeFileSync(entry, namespaces.join('\n'));
  const compilerOptions = { module: 'nodenext', target: 'es2023', strict: true, skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, untrimmedFilePath: rolledUp },
    },
  });
  Extractor.invoke(config, { messageCallback: (message) => void (message.handled = true) });
  return readFileSync(rolledUp, 'utf8');
}

/** The rolled-up file does not tell `export type { SomeClass }` from `export { SomeClass }`, and this does. */
function runTimeExports(): string {
  const program = `for (const name of process.argv.slice(1)) {
    const names = Object.keys(await import(name)).map((key) => JSON.stringify(key) + ': true;');
    console.log(JSON.stringify(name) + ': {' + names.join('') + '};');
  }`;
  const args = ['--input-type=module', '--eval', program, ...entryPoints.map(({ name }) => name)];
  return `export declare const runTimeExports: {${execFileSync(process.execPath, args, { cwd: ROOT })}};`;
}
