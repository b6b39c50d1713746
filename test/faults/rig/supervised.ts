import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { eventually } from '../../support/eventually.ts';

const CLI = fileURLToPath(new URL('../../../dist/apps/api/cli/main.js', import.meta.url));

/** A `waybill` process that is started again whenever it ends, as a service manager would do. */
export class Supervised {
  /** How it ended and what it last said, each time that it ended unasked after a successful start. */
  readonly crashes: string[] = [];
  isFrozen = false;
  private child!: ChildProcess;
  private isUp = false;
  private isStopped = false;
  private lastLines: string[] = [];

  constructor(
    private readonly args: string[],
    private readonly env: Record<string, string>,
  ) {
    this.spawn();
  }

  ready(): Promise<void> {
    return eventually(() => {
      if (!this.isUp) throw new Error(`waybill ${this.args[0]} is not up:\n${this.lastLines.join('\n')}`);
    }, 60_000);
  }

  async kill(): Promise<void> {
    this.isUp = false;
    if (this.child.kill('SIGKILL')) await once(this.child, 'exit');
  }

  freeze(): void {
    this.isFrozen = true;
    this.child.kill('SIGSTOP');
  }

  thaw(): void {
    this.isFrozen = false;
    this.child.kill('SIGCONT');
  }

  stop(): Promise<void> {
    this.isStopped = true;
    return this.kill();
  }

  private spawn(): void {
    const child = spawn(process.execPath, [CLI, ...this.args], { env: this.env });
    this.child = child;
    child.stdout.on('data', () => (this.isUp = !child.killed || this.isUp));
    createInterface(child.stderr).on('line', (line) => (this.lastLines = [...this.lastLines.slice(-20), line]));
    child.on('exit', (code, signal) => {
      if (this.isUp)
        this.crashes.push(`waybill ${this.args[0]} ended with ${code ?? signal}: ${this.lastLines.join('\n')}`);
      this.isUp = false;
      if (!this.isStopped) this.spawn();
    });
  }
}
