import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { folderOf, type Release, ROOT } from './old-build.ts';

/** A release's examples, under the tests that it had for them, in a project where `waybill` is today's package. */
export async function testExamplesOf(release: Release): Promise<void> {
  const ITS_TESTS = 'test/workflows/examples.test.ts';
  const project = mkdtempSync(path.join(tmpdir(), 'waybill-examples-'));
  const inProject = (...names: string[]) => path.join(project, ...names);

  writeFileSync(inProject('package.json'), '{ "type": "module" }');
  for (const name of ['examples', path.dirname(ITS_TESTS)])
    cpSync(path.join(folderOf(release), name), inProject(name), { recursive: true });
  symlinkSync(path.join(ROOT, 'test/support'), inProject('test/support'));
  mkdirSync(inProject('node_modules'));
  symlinkSync(ROOT, inProject('node_modules/waybill'));
  for (const name of ['express', 'pg', 'tsx', 'zod']) {
    symlinkSync(path.join(ROOT, 'node_modules', name), inProject('node_modules', name));
  }

  beforeAll(() => process.chdir(project));
  afterAll(() => (process.chdir(ROOT), rmSync(project, { recursive: true })));

  await import(inProject(ITS_TESTS));
}
