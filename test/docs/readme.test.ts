import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ADMIN_KEY } from '../support/api.ts';
import { codeBlocks } from '../support/markdown.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const pages = ['README.md', 'ARCHITECTURE.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

it("takes the README's first order through its 422 to received", async () => {
  const script = codeBlocks('README.md', 'sh').slice(1).join('\n');
  const env = { PATH: process.env.PATH, KEY: ADMIN_KEY, PORT: new URL(waybill.api.url).port };
  const { stdout } = await promisify(execFile)('bash', ['-euc', script], { env });
  const [paid, refusal, ...rest] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const events = rest.pop().data;

  expect(refusal).toMatchObject(JSON.parse(codeBlocks('README.md', 'json')[0]));
  expect([paid, ...rest].map(({ state }) => state)).toEqual([
    'paid',
    'paid',
    'assembled',
    'packaged',
    'shipped',
    'received',
  ]);
  expect(events.filter(({ type }) => type === 'hook.succeeded')).toHaveLength(5);
});

it('shows the workflow as it is defined', () => {
  expect(readFileSync('libs/orders/workflow.ts', 'utf8')).toContain(codeBlocks('README.md', 'ts')[0]);
});

it.each(pages)('links only to files and headings that exist: %s', (page) => {
  const headingsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, heading]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(file) || (heading && !headingsOf(file).includes(heading));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
