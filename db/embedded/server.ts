import { once } from 'node:events';
import { chmod, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { accountFor, handOver } from './account.ts';
import { findBinaries } from './binaries.ts';
import { clusterVersion } from './cluster.ts';
import type { Folder } from './folder.ts';
import { removeCopy } from './packaged.ts';
import { commandLineOf, isListening } from './process.ts';
import { inCluster, runProgram } from './program.ts';

export const HOST = '127.0.0.1';
const LOG = 'server.log';
/** Recovery after a crash replays up to a gigabyte of WAL. */
const PATIENCE_MS = 100_000;
/** A killed server's children hold its memory for a moment, and a free port can be taken before we bind it. */
const TEMPORARY_FAILURE = /still in use|could not create any TCP\/IP sockets|lock file .* already exists/;
const START_ATTEMPTS = 20;

/** Given on the command line, where no configuration file can override them. */
const FIXED_SETTINGS = [`listen_addresses=${HOST}`, 'unix_socket_directories=', 'fsync=on', 'synchronous_commit=on'];

interface Server {
  pid: number;
  port: number;
  ready: boolean;
}

/** Returns the port of the folder's server, which it starts if none runs. */
export async function ensureRunning(folder: Folder): Promise<number> {
  let attempts = 0;
  await until(`start in ${folder.root}`, async () => {
    if (!(await findServer(folder))) {
      const failure = await startServer(folder);
      if (failure && (!TEMPORARY_FAILURE.test(failure) || ++attempts === START_ATTEMPTS)) {
        await removeCopy(folder.root);
        throw new Error(`The embedded PostgreSQL did not start (${failure}). See ${path.join(folder.cluster, LOG)}.`);
      }
    }
    return (await findServer(folder))?.ready ?? false;
  });
  return (await findServer(folder))?.port ?? ensureRunning(folder);
}

export async function stopServer(folder: Folder): Promise<void> {
  const server = await findServer(folder);
  if (server && process.platform === 'win32') {
    const bin = await findBinaries(folder, undefined, await clusterVersion(folder));
    await runProgram('pg_ctl', ['stop', '--mode=fast'], { bin, account: undefined, cluster: folder.cluster });
  } else if (server) {
    process.kill(server.pid, 'SIGINT');
    await until(`stop in ${folder.root}`, async () => !(await servesFolder(server, folder)));
  }
  await removeCopy(folder.root);
}

/** The server that runs on this folder now, if any. */
export async function findServer(folder: Folder): Promise<Server | undefined> {
  const lines = (await readFile(pidFile(folder), 'utf8').catch(() => '')).split('\n');
  const server = { pid: Number(lines[0]), port: Number(lines[3]), ready: /^(ready|standby)/.test(lines[7] ?? '') };
  return server.pid > 0 && (await servesFolder(server, folder)) ? server : undefined;
}

/** A live process id proves little: it may be a zombie's, reused after a reboot, or copied with the folder. */
async function servesFolder({ pid, port }: Server, folder: Folder): Promise<boolean> {
  const commandLine = await commandLineOf(pid);
  return commandLine ? commandLine.includes(await nameSetting(folder)) : isListening(HOST, port);
}

async function nameSetting(folder: Folder): Promise<string> {
  const { dev, ino } = await stat(folder.cluster, { bigint: true });
  return `cluster_name=waybill-${dev}-${ino}`;
}

/**
 * `pg_ctl` gives the server a session of its own, so Ctrl-C reaches only Node, which drains first.
 * Returns the reason when it does not start.
 */
async function startServer(folder: Folder): Promise<string | undefined> {
  const account = await accountFor(folder.cluster);
  const bin = await findBinaries(folder, account, await clusterVersion(folder));
  await handOver(folder.cluster, account);
  await chmod(folder.cluster, 0o700);
  // PostgreSQL refuses to start if the file names any live process. Its shared memory still guards against a second
  // server.
  await rm(pidFile(folder), { force: true });
  const settings = [...FIXED_SETTINGS, `port=${await choosePort(folder)}`, await nameSetting(folder)];
  const options = settings.map((setting) => `-c ${setting}`).join(' ');
  const args = [
    'start',
    '--log',
    inCluster(LOG, account),
    '--timeout',
    String(PATIENCE_MS / 1000),
    '--options',
    options,
  ];
  return runProgram('pg_ctl', args, { bin, account, cluster: folder.cluster }).then(
    () => undefined,
    async (error: Error) => (await lastFatalError(folder)) ?? error.message,
  );
}

async function lastFatalError(folder: Folder): Promise<string | undefined> {
  const log = await readFile(path.join(folder.cluster, LOG), 'utf8').catch(() => '');
  return [...log.slice(-4096).matchAll(/(?:FATAL|PANIC): +(.*)/g)].at(-1)?.[1];
}

/** Reuses the last port if it is free, so that processes which hold the old address find the restarted server. */
async function choosePort(folder: Folder): Promise<number> {
  const last = Number(await readFile(folder.port, 'utf8').catch(() => 0));
  const port = await freePort(last).catch(() => freePort(0));
  if (port !== last) await writeFile(folder.port, `${port}\n`);
  return port;
}

async function freePort(wanted: number): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(wanted, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function pidFile(folder: Folder): string {
  return path.join(folder.cluster, 'postmaster.pid');
}

async function until(goal: string, reached: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await reached())) {
    if (Date.now() > deadline) throw new Error(`The embedded PostgreSQL did not ${goal} in time. See its ${LOG}.`);
    await sleep(25);
  }
}
