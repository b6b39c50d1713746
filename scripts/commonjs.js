// Jest cannot `require` an ES module, so each built module gets a CommonJS twin, and each entry point its types.
// Node and bundlers never load the twins (see `exports`), so a program has one copy of each class.
import { build, transform } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const { exports: entries, imports } = JSON.parse(readFileSync('package.json', 'utf8'));

const built = (pattern) =>
  readdirSync('dist', { recursive: true })
    .map((file) => `dist/${file.replaceAll(path.sep, '/')}`)
    .filter((file) => pattern.test(file) && !/^dist\/apps\/(admin|api\/cli|api\/http\/swagger-ui)\//.test(file));

/** These packages are ES modules only, so a twin that needs them holds a copy, with their licences. */
const COPIED = ['stream-chain', 'stream-json'];

async function sourceOf(file) {
  const text = readFileSync(file, 'utf8');
  if (!COPIED.some((name) => text.includes(`from '${name}/`))) return text;
  const isCopied = ({ path, importer }) => COPIED.some((name) => path.startsWith(name) || importer.includes(name));
  const setup = ({ onResolve }) =>
    onResolve({ filter: /./ }, (wanted) => (wanted.importer && !isCopied(wanted) ? { external: true } : undefined));
  const options = { bundle: true, write: false, format: 'esm', platform: 'node', plugins: [{ name: 'copy', setup }] };
  const { outputFiles } = await build({ entryPoints: [file], ...options });
  const licences = COPIED.map((name) => `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/\n`);
  return licences.join('') + outputFiles[0].text;
}

async function writeTwin(file) {
  const { code } = await transform(await sourceOf(file), {
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'IMPORT_META_URL', 'import.meta.dirname': '__dirname' },
  });
  const twin = code
    .replace(/\b(require\("\..*?)\.js"\)/g, '$1.cjs")')
    .replaceAll('IMPORT_META_URL', 'require("node:url").pathToFileURL(__filename).href');
  writeFileSync(file.replace(/js$/, 'cjs'), `"use strict";\n${twin}`);
}

/**
 * ts-jest may resolve types as Node 10 did, which knows no `#name` and would silently make them all `any`. It also lets
 * a folder be packed alone.
 */
function makeImportsRelative(file) {
  const text = readFileSync(file, 'utf8');
  const changed = text.replace(/(?<=\b(?:from |import[ (])['"])#[\w-]+/g, (name) =>
    path.posix.relative(path.posix.dirname(file), imports[name].default).replace(/^(?!\.)/, './'),
  );
  if (changed !== text) writeFileSync(file, changed);
}

built(/\.(js|d\.ts)$/).forEach(makeImportsRelative);
await Promise.all(built(/\.js$/).map(writeTwin));
for (const { require: twin } of Object.values(entries)) {
  const types = "// @ts-ignore The ES module's own types, so that both kinds of file see the same classes.\n";
  if (twin) writeFileSync(twin.replace(/cjs$/, 'd.cts'), `${types}export * from './index.js';\n`);
}
