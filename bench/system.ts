import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { TestDatabase } from '../test/support/database.ts';
import { eventually } from '../test/support/eventually.ts';
import { freePort } from '../test/support/free-port.ts';
import type { Definition } from './definitions.ts';
import { API_KEY } from './load/connection.ts';

export interface Surroundings {
  /** A temporary folder, for the servers' logs. */
  folder: string;
  peerPool: number;
  /** Where Waybill writes CPU profiles, if anywhere. */
  profile?: string;
}

type CpuSeconds = { server: number; database: number };

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('maxRSS', process.resourceUsage().maxRSS))`;

/** A server process under measurement, with its database. */
export class System {
  /** How many hooks the load so far should have run. */
  hooksDue = 0;
  private readonly exited: Promise<unknown>;

  private constructor(
    readonly definition: Definition,
    readonly port: number,
    readonly sql: pg.Pool,
    private readonly child: ChildProcess,
    private readonly logFile: string,
  ) {
    this.exited = once(child, 'exit');
  }

  static async spawn(definition: Definition, database: TestDatabase, surroundings: Surroundings): Promise<System> {
    const { folder, peerPool, profile } = surroundings;
    const [port, cwd] = [await freePort(), mkdtempSync(path.join(folder, 'server-'))];
    const logFile = path.join(cwd, 'output.log');
    const log = openSync(logFile, 'a');
    const flags =
      profile && definition.isWaybill && !definition.release
        ? ['--cpu-prof', `--cpu-prof-dir=${path.resolve(profile)}`]
        : [];
    // The caller's own settings, such as a carrier or a mail server, are kept from the servers.
    const env = { PATH: process.env.PATH, NODE_ENV: 'production', DATABASE_URL: database.url, PORT: String(port) };
    const child = spawn(process.execPath, [...flags, ...definition.args], {
      cwd,
      env: { ...env, PEER_POOL_SIZE: String(peerPool), ...definition.env },
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    const sql = new pg.Pool({ connectionString: database.url, max: 1 }).on('error', () => undefined);
    return new System(definition, port, sql, child, logFile);
  }

  get name(): string {
    return this.definition.name;
  }

  async ready(): Promise<void> {
    await eventually(async () => this.child.exitCode ?? (await this.get('/readyz')), 60_000);
    if (this.child.exitCode !== null) throw new Error(`${this.name} did not start:\n${readFileSync(this.logFile)}`);
  }

  async get<Body>(route: string): Promise<Body> {
    const headers = { authorization: `Bearer ${API_KEY}` };
    const reply = await fetch(`http://127.0.0.1:${this.port}${route}`, { headers });
    if (!reply.ok) throw new Error(`GET ${route} gave ${reply.status}`);
    return (await reply.json()) as Body;
  }

  /** Asks for /healthz until the work ends, and gives the longest wait for it. */
  async whileTimingHealth<Result>(work: Promise<Result>): Promise<{ result: Result; stallMs: number }> {
    let [working, stallMs] = [true, 0];
    const stop = (): boolean => (working = false);
    work.then(stop, stop);
    while (working) {
      const start = performance.now();
      await this.get('/healthz').catch(() => undefined);
      stallMs = Math.max(stallMs, performance.now() - start);
      await sleep(50);
    }
    return { result: await work, stallMs };
  }

  /** Runs one of Waybill's other commands on the same database, from its start to its exit. A failure throws. */
  async runCommand(args: string[], env = {}): Promise<{ seconds: number; peakMegabytes: number; output: string }> {
    const started = performance.now();
    const child = spawn(process.execPath, ['--import', REPORT_MEMORY, String(this.definition.args[0]), ...args], {
      env: { ...this.definition.env, ...env, DATABASE_URL: this.sql.options.connectionString },
    });
    const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    if (code !== 0) throw new Error(`waybill ${args[0]}: ${stdout}${stderr}`);
    const peakMegabytes = Number(/maxRSS (\d+)/.exec(stderr)?.[1]) / 1024;
    return { seconds: (performance.now() - started) / 1000, peakMegabytes, output: stdout + stderr };
  }

  async hooksWaiting(): Promise<number> {
    if (!this.definition.isWaybill) return (await this.get<{ waiting: number }>('/hooks')).waiting;
    return this.count(`waybill.hooks WHERE status IN ('pending', 'running')`);
  }

  async hooksRun(): Promise<number> {
    if (!this.definition.isWaybill) return (await this.get<{ run: number }>('/hooks')).run;
    return this.count(`waybill.events WHERE type = 'hook.succeeded'`);
  }

  async count(rows: string): Promise<number> {
    return (await this.sql.query(`SELECT count(*)::integer FROM ${rows}`)).rows[0].count;
  }

  peakMegabytes(): number {
    return peakMegabytesOf(this.child.pid);
  }

  /** Returns a function that tells the processor time used since. */
  async startCpuClock(): Promise<() => Promise<CpuSeconds>> {
    const [server, backends] = [cpuSeconds(this.child.pid), await this.backendSeconds()];
    return async () => ({
      server: cpuSeconds(this.child.pid) - server,
      database: [...(await this.backendSeconds())].reduce((sum, [pid, now]) => sum + now - (backends.get(pid) ?? 0), 0),
    });
  }

  async stop(): Promise<void> {
    if (!this.sql.ending) await this.sql.end();
    this.child.kill(this.definition.isWaybill ? 'SIGTERM' : 'SIGKILL');
    await this.exited;
  }

  private async backendSeconds(): Promise<Map<number, number>> {
    const { rows } = await this.sql.query(
      `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'`,
    );
    return new Map(rows.map(({ pid }) => [pid, cpuSeconds(pid)]));
  }
}

/** Peak resident memory. Like processor time, it is known on Linux only. */
export function peakMegabytesOf(pid: number | undefined): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readProc(pid, 'status'))?.[1]) / 1024;
}

function readProc(pid: number | undefined, name: string): string {
  return existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/${name}`, 'utf8') : '';
}

function cpuSeconds(pid: number | undefined): number {
  const fields = readProc(pid, 'stat').split(') ')[1]?.split(' ') ?? [];
  return (Number(fields[11]) + Number(fields[12])) / 100;
}
