import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, rename } from 'node:fs/promises';
import path from 'node:path';
import { prepareFolder } from '../../db/embedded/folder.ts';
import { findServer, stopServer } from '../../db/embedded/server.ts';
import { Api } from '../support/api.ts';
import { runCli, spawnServer } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { ordinaryUser, type OrdinaryUser } from '../support/ordinary-user.ts';
import { runBlock } from '../support/shell.ts';
import { useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
let user: OrdinaryUser;
/** Below a private home, and with no setting at all. */
let cwd: string;

const folderIn = (parent: string) => prepareFolder(path.join(parent, '.waybill'));
const postgresPid = async (parent = cwd) => (await findServer(await folderIn(parent)))?.pid;
const serve = () => cleanUp(spawnServer({ cwd }));

beforeAll(async () => {
  user = await ordinaryUser();
  cwd = path.join(user.home, 'shop');
  await mkdir(cwd, { mode: 0o700 });
});
afterEach(async () => stopServer(await folderIn(cwd)));
afterAll(() => user.remove());

test('`npm start` as an ordinary user prints a curl line that works, and a SIGTERM to npm stops everything', async () => {
  const { env, ...options } = user.spawnOptions;
  const settings = {
    PORT: '0',
    WAYBILL_DATA_DIR: path.join(user.home, '.waybill'),
    npm_config_update_notifier: 'false',
  };
  // The build is there already, and this user may not write to it.
  const npm = spawn('npm', ['start', '--ignore-scripts'], { ...options, env: { ...env, ...settings }, detached: true });
  const ended = once(npm, 'close');
  await cleanUp({ stop: () => (npm.stdout.closed || process.kill(-Number(npm.pid))) && ended });
  let printed = '';
  for (const output of [npm.stdout, npm.stderr]) output.on('data', (text) => (printed += text));
  await eventually(() => expect(printed).toMatch(/curl .*\n/));

  const order = JSON.parse(execSync(`${/curl .*/.exec(printed)?.[0]} --silent`, { encoding: 'utf8' }));
  const api = new Api(/listening on (\S+)/.exec(printed)?.[1] ?? '', /Admin key +(\S+)/.exec(printed)?.[1]);
  expect(await api.advanceTo(order, 'paid')).toMatchObject({ state: 'paid' });

  npm.kill('SIGTERM');
  await eventually(() => expect(npm.stdout.closed).toBe(true));
  expect(await postgresPid(user.home)).toBeUndefined();
});

test('orders and the admin key survive a restart, and a kill -9 of both Waybill and PostgreSQL', async () => {
  const first = await serve();
  const order = await first.api.orderIn('paid');
  expect(await first.stop('SIGINT')).toMatchObject({ code: 0 });
  expect(await postgresPid()).toBeUndefined();

  const second = await serve();
  const assembled = await second.api.advanceTo(order, 'assembled');
  await second.stop('SIGKILL');
  process.kill(Number(await postgresPid()), 'SIGKILL');

  const third = await serve();
  expect(third.api.key).toBe(first.api.key);
  expect(await third.api.order(order)).toEqual(assembled);
  expect(await third.api.advanceTo(assembled, 'received')).toMatchObject({ state: 'received' });
});

test("a command uses the running server's database and leaves it running, and the manual's copy restores", async () => {
  const server = await serve();
  const order = await server.api.orderIn('shipped');
  const pid = await postgresPid();
  expect(await runCli(['verify'], { cwd })).toMatchObject({ code: 0 });
  expect(await postgresPid()).toBe(pid);
  await server.stop();

  await runBlock('docs/operations.md', 'tar -c', { cwd });
  await rename(path.join(cwd, '.waybill'), path.join(cwd, 'lost'));
  await runBlock('docs/operations.md', 'tar -x', { cwd });
  expect(await (await serve()).api.order(order)).toEqual(order);
});
