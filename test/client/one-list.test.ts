import { commands } from '#orders';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '../..');

const sources = ['apps', 'libs', 'db']
  .flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) => path.join(folder, file)),
  )
  .filter((file) => /\.tsx?$/.test(file) && !/\.(test|generated)\.|fixtures|node_modules/.test(file))
  .map((file) => ({ file, code: readFileSync(path.join(ROOT, file), 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, '') }));

/** A single word, such as "edit" or "refund", also names other things, so a search for it would count those. */
const distinctNames = Object.values(commands)
  .map(({ name, method }) => [name, method].filter((word) => /[A-Z_]/.test(word)))
  .filter((names) => names.length > 0)
  .map((names) => names.join('|'));

test.each(distinctNames)('the command %s is named in at most five hand-written source files', (names) => {
  const naming = sources.filter(({ code }) => new RegExp(`\\b(${names})\\b`).test(code)).map(({ file }) => file);
  expect(naming).toContainEqual(expect.stringContaining(path.join('libs', 'orders', 'commands')));
  expect(naming.length > 5 ? naming : []).toEqual([]);
});
