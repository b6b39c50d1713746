import { load } from 'js-yaml';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { keepUntilTheEnd } from '../faults/rig/keep.ts';
import { spawnCli } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { freePort } from '../support/free-port.ts';

const kept = keepUntilTheEnd();
const dockerfile = readFileSync('Dockerfile', 'utf8');
let services;

beforeAll(() => {
  const [program, ...args] =
    spawnSync('docker', ['compose', 'version']).status === 0 ? ['docker', 'compose'] : ['docker-compose'];
  const env = { PATH: process.env.PATH, HOME: process.env.HOME };
  ({ services } = load(execFileSync(program, [...args, '--env-file=/dev/null', 'config'], { env, encoding: 'utf8' })));
});

test('Compose publishes ports on loopback only, keeps the data in a volume, and runs no Waybill as root', () => {
  const ports = Object.values(services).flatMap(({ ports = [] }) => ports);
  expect(ports.map((port) => port.host_ip ?? port.split(':')[0])).toEqual(['127.0.0.1', '127.0.0.1']);
  expect(JSON.stringify(services.postgres.volumes)).toContain('/var/lib/postgresql');
  expect(dockerfile).toMatch(/^USER node$/m);
});

test.each(['api', 'worker'])(
  "the %s service's command and settings start, and pass the image's health check",
  async (name) => {
    const { command, environment } = services[name];
    const port = String(await freePort());
    const given = Object.entries(environment).map(([key, value]) => [key, String(value ?? '').replace(/^3000$/, port)]);
    const env = { ...Object.fromEntries(given), PORT: port, DATABASE_URL: (await kept(createDatabase())).url };
    const [, ...probe] = JSON.parse(/^HEALTHCHECK .* CMD (.*)/m.exec(dockerfile)?.[1] ?? '');
    const health = () => spawnSync(process.execPath, probe, { env }).status;

    expect(health()).toBe(1);
    await (await kept(spawnCli(command, { env }))).printed(/Waybill/);
    await eventually(() => expect(health()).toBe(0));
  },
);
