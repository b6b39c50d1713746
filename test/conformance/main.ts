import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runCase, type Case } from './run-case.ts';

function readLines(given: string | undefined): string[] {
  // npm runs a script in the package's folder, and keeps the caller's in INIT_CWD.
  const file = given ? resolve(process.env.INIT_CWD ?? '', given) : new URL('cases.jsonl', import.meta.url);
  try {
    const text = readFileSync(file, 'utf8');
    if (text.trim() === '') throw new Error('it is empty');
    return text.replace(/^\uFEFF/, '').split('\n');
  } catch (error) {
    console.error(`Cannot read cases from ${file}: ${(error as Error).message}\nUsage: npm run conformance -- FILE`);
    process.exit(2);
  }
}

function problemsOf(line: string, number: number): string[] {
  try {
    const given = JSON.parse(line) as Case;
    if (Object.keys(given.expected ?? {}).length === 0) throw new Error('it expects nothing');
    return runCase(given).map((problem) => `${given.id} (${given.feature}): ${problem}`);
  } catch (error) {
    return [`line ${number} could not be run: ${(error as Error).message}`];
  }
}

const outcomes = readLines(process.argv[2]).flatMap((line, index) =>
  line.trim() ? [problemsOf(line, index + 1)] : [],
);
const failures = outcomes.filter((problems) => problems.length > 0);
for (const problem of failures.flat()) console.log(`FAIL ${problem}`);
console.log(`${outcomes.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
