// docs/first-app.md, followed as it is written, from a tarball.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { SECRET } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { freePort } from '../support/free-port.ts';
import { codeBlocks } from '../support/markdown.ts';
import { startScratchPostgres } from '../support/scratch-postgres.ts';
import { useCleanUp } from '../support/waybill.ts';
import { network, Project } from './project.ts';

const cleanUp = useCleanUp();
const [install, start, checkout, ship, read] = codeBlocks('docs/first-app.md', 'sh');

test("the developer's guide leads from an empty folder to a refusal, a command and a projection", async () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'waybill-first-app-'));
  await cleanUp({ drop: () => rmSync(cwd, { recursive: true }) });
  const [TARBALL] = execFileSync('npm', ['run', '-s', 'tarballs', '--', cwd], { encoding: 'utf8' }).split('\n');
  const { url } = await cleanUp(startScratchPostgres());
  const settings = { DATABASE_URL: url, WAYBILL_SECRET: SECRET, PORT: `${await freePort()}` };
  const env = { ...network, ...settings, TARBALL, HOME: homedir(), npm_config_prefer_offline: 'true' };
  const project = new Project({ cwd, env });
  await project.run('bash', '-ec', install);

  const files = ['workflow.ts', 'units-shipped.ts', 'app.ts'];
  codeBlocks('docs/first-app.md', 'ts').forEach((code, at) => writeFileSync(path.join(cwd, files[at]), code));
  const flags = '--strict --noEmit --skipLibCheck --allowImportingTsExtensions --module nodenext --types node';
  expect(await project.run(path.resolve('node_modules/.bin/tsc'), ...flags.split(' '), 'app.ts')).toBe('');

  const app = spawn('bash', ['-c', start], { cwd, env, detached: true });
  const closed = once(app, 'close');
  await cleanUp({ stop: () => (app.exitCode === null && process.kill(-app.pid), closed) });
  let printed = '';
  for (const output of [app.stdout, app.stderr]) output.on('data', (text) => (printed += text));
  await eventually(() => expect(printed).toBe('Listening\n'), 120_000);

  const events = 'curl -sS "http://127.0.0.1:$PORT/waybill/v1/orders/$ID/events"';
  const said = await project.run('bash', '-ec', [checkout, ship, events].join('\n'));
  expect(said).toMatch(/^\["TEAPOT is out of stock"\].*"command.record_serial".*"A-1042"/);
  await eventually(async () => expect(await project.run('bash', '-ec', read)).toBe('[{"sku":"TEAPOT","units":2}]'));
});
