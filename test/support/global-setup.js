import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Gives the whole run one PostgreSQL, unless `TEST_DATABASE_URL` names one. */
export default async function startPostgres() {
  if (process.env.TEST_DATABASE_URL) return;
  const keeper = spawn(process.execPath, ['--import=tsx', `${import.meta.dirname}/postgres-keeper.ts`], {
    stdio: ['pipe', 'pipe', 'inherit'],
    // Out of reach of Ctrl-C, so that it can clean up afterwards.
    detached: true,
  });
  const exited = once(keeper, 'exit');
  const { value: url } = await createInterface(keeper.stdout)[Symbol.asyncIterator]().next();
  if (!url) throw new Error('PostgreSQL did not start. Fix the error above, or set TEST_DATABASE_URL.');
  process.env.TEST_DATABASE_URL = url;
  globalThis.stopPostgres = async () => {
    delete process.env.TEST_DATABASE_URL;
    keeper.stdin.end();
    await exited;
  };
}
