import { execFile, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { Api } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';

/** How this machine reaches its registry. Nothing else of the environment is passed on. */
export const network = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^(PATH|NODE_EXTRA_CA_CERTS|(https?|no)_proxy|npm_config_registry)$/i.test(name),
  ),
);

/** A user's folder, into which Waybill is installed. */
export class Project {
  constructor(private readonly options: SpawnOptions & { cwd: string }) {}

  get folder(): string {
    return this.options.cwd;
  }

  /** Gives all that the program printed. A failure throws, with that in its message. */
  async run(program: string, ...args: string[]): Promise<string> {
    const { stdout, stderr } = await promisify(execFile)(program, args, this.options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return `${stdout}${stderr}`;
  }

  install(source: string): Promise<string> {
    return this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  }

  /** `npx --no` runs only what is installed here. */
  waybill(...args: string[]): Promise<string> {
    return this.run('npx', '--no', 'waybill', ...args);
  }

  /** `npx waybill serve`, which `stop` ends as Ctrl-C would. */
  async serve() {
    const env = { ...this.options.env, PORT: '0' };
    const npx = spawn('npx', ['--no', 'waybill', 'serve'], { ...this.options, env, stdio: 'pipe', detached: true });
    const closed = once(npx, 'close');
    const stop = () => (npx.stdout.closed || process.kill(-Number(npx.pid), 'SIGINT')) && closed;
    let printed = '';
    for (const output of [npx.stdout, npx.stderr]) output.on('data', (text) => (printed += text));
    await eventually(() => expect(printed).toMatch(/curl .*\n/), 120_000).catch(async (error) => {
      await stop();
      throw error;
    });
    const [url, key] = [/listening on (\S+)/, /Admin key +(\S+)/].map((pattern) => pattern.exec(printed)?.[1] ?? '');
    return { api: new Api(url, key), stop };
  }
}
