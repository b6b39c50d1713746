import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { CLI } from './cli.ts';
import { codeBlocks } from './markdown.ts';

/** Runs the page's one `sh` block that contains `words`, with `npx waybill` as this checkout's. Returns its output. */
export async function runBlock(page: string, words: string, options: { cwd: string; env?: object }): Promise<string> {
  const [block, ...others] = codeBlocks(page, 'sh').filter((code) => code.includes(words));
  if (!block || others.length > 0) throw new Error(`${page} should have one block with "${words}"`);
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI, ...options.env };
  const script = `npx() { shift; "$NODE" "$CLI" "$@"; }\n${block}`;
  return (await promisify(execFile)('bash', ['-euc', script], { cwd: options.cwd, env })).stdout;
}
