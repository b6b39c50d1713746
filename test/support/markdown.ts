import { readFileSync } from 'node:fs';

/** A page's fenced code in one language, in order. */
export function codeBlocks(page: string, language: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
}

/** The page's one block in that language which contains `words`. */
export function codeBlock(page: string, language: string, words: string): string {
  const [block, ...others] = codeBlocks(page, language).filter((code) => code.includes(words));
  if (!block || others.length > 0) throw new Error(`${page} should have one block with "${words}"`);
  return block;
}

const AsyncFunction = (async () => undefined).constructor as FunctionConstructor;

/** Runs an example as a function's body, with `given` in place of what it imports or takes for granted. */
export function evaluate(example: string, given: object): Promise<unknown> {
  const body = example.replace(/^import .*$/gm, '').replace(/^export default /m, 'return ');
  return new AsyncFunction(...Object.keys(given), body)(...Object.values(given));
}
