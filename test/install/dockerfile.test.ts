import { cp, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbedded } from '../../db/embedded/index.ts';
import { settingsFor, spawnServer } from '../support/cli.ts';
import { readPdf } from '../support/read-pdf.ts';
import { useCleanUp } from '../support/waybill.ts';
import { network, Project } from './project.ts';

const cleanUp = useCleanUp();
let scratch: string;

beforeAll(async () => void (scratch = await mkdtemp(path.join(tmpdir(), 'waybill-image-'))));
afterAll(() => rm(scratch, { recursive: true }));

const linesOf = async (file: string) => (await readFile(file, 'utf8')).trim().split('\n');

/** What Docker would be sent: `.dockerignore` leaves everything out, and then names its exceptions. */
async function buildContext(): Promise<string> {
  const [all, ...exceptions] = await linesOf('.dockerignore');
  expect(all).toBe('*');
  const context = path.join(scratch, 'context');
  for (const name of exceptions.map((line) => line.replace(/^!/, '')))
    await cp(name, path.join(context, name), { recursive: true });
  return context;
}

/** Follows each COPY and RUN, with a folder as each stage's /app. Gives the last stage's. */
async function followDockerfile(context: string): Promise<string> {
  const stages = new Map<string, string>();
  let app = '';
  for (const [instruction, ...words] of (await linesOf('Dockerfile')).map((line) => line.split(' '))) {
    if (instruction === 'FROM') {
      app = path.join(scratch, `stage-${stages.size}`);
      await mkdir(app);
      stages.set(`--from=${words.at(-1)}`, app);
    } else if (instruction === 'RUN') {
      await new Project({ cwd: app, env: { ...network, HOME: homedir() } }).run('sh', '-c', words.join(' '));
    } else if (instruction === 'COPY') {
      const from = words[0].startsWith('--') ? String(stages.get(String(words.shift()))) : context;
      const target = String(words.pop());
      for (const source of words.map((word) => word.replace(/^\/app\//, ''))) {
        const to = path.join(app, target, target.endsWith('/') ? path.basename(source) : '');
        await cp(path.join(from, source), to, { recursive: true, verbatimSymlinks: true });
      }
    }
  }
  return app;
}

test("the Dockerfile's steps give a server that takes an order to received", async () => {
  const cwd = await followDockerfile(await buildContext());
  const [, entry] = JSON.parse(/^ENTRYPOINT (.*)/m.exec(await readFile('Dockerfile', 'utf8'))?.[1] ?? '');
  const database = await openEmbedded(path.join(scratch, 'data'));
  await cleanUp({ stop: () => database.close() });
  const { api } = await cleanUp(spawnServer({ cli: path.join(cwd, entry), cwd, env: settingsFor(database.url) }));

  const { id, state } = await api.orderIn('received');
  expect(state).toBe('received');
  expect((await readPdf((await api.get(`/v1/orders/${id}/documents/pick_list`)).body))[0].text).toContain('Teapot');
  expect((await api.get('/admin/')).status).toBe(200);
});
