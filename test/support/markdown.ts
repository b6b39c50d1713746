import { readFileSync } from 'node:fs';

/** A page's fenced code in one language, in order. */
export function codeBlocks(page: string, language: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
}
