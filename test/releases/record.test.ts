import { spawnSync } from 'node:child_process';
import { manifest, released, releases } from './releases.ts';

test('the version in package.json has been recorded', () => {
  expect(releases()).toContain(manifest.version);
});

test.each([
  ['api', 'api.d.ts'],
  ['openapi', 'openapi.json'],
  ['commands', 'commands.json'],
  ['database', 'database.sql'],
])('recording the %s again is refused, and changes nothing', (part, file) => {
  const before = released(manifest.version, file);
  const { status, stderr } = spawnSync(process.execPath, ['--import=tsx', 'test/releases/record.ts', part]);
  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(`${file} exists[^]*--force`)]);
  expect(released(manifest.version, file)).toBe(before);
});
