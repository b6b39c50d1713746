import yaml from 'js-yaml';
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

function servicesOf(...files: string[]) {
  const [program, ...args] =
    spawnSync('docker', ['compose', 'version']).status === 0 ? ['docker', 'compose'] : ['docker-compose'];
  const env = { PATH: process.env.PATH, HOME: process.env.HOME };
  const flags = [...files.map((file) => `--file=${file}`), '--env-file=test/deployment/empty.env'];
  return yaml.load(execFileSync(program, [...args, ...flags, 'config'], { env, encoding: 'utf8' })).services;
}

beforeAll(() => void (services = servicesOf('docker-compose.yml')));

test('the Citus file adds two workers, registers them, and distributes before the API starts', () => {
  const citus = servicesOf('docker-compose.yml', 'docker-compose.citus.yml');
  const nodes = ['postgres', 'citus-1', 'citus-2'];
  const volumes = nodes.flatMap((name) => {
    const { image, healthcheck, volumes, environment } = citus[name];
    expect(image).toMatch(/^citusdata\/citus:\d/);
    expect(healthcheck.test).toContain('pg_isready');
    expect(citus.register.depends_on[name].condition).toBe('service_healthy');
    expect(citus.register.command.join(' ')).toContain(`('${name}', 5432)`);
    const [[source, target]] = volumes.map((one) => (one.source ? [one.source, one.target] : one.split(':')));
    expect(environment.PGDATA).toMatch(new RegExp(`^${target}/`));
    return source;
  });
  expect(new Set(volumes).size).toBe(3);
  expect(citus.migrate).toMatchObject({
    command: ['migrate', '--citus'],
    environment: {
      DATABASE_URL: citus.api.environment.DATABASE_URL,
      WAYBILL_SECRET: citus.api.environment.WAYBILL_SECRET,
    },
    depends_on: { register: { condition: 'service_completed_successfully' } },
  });
  expect(citus.api.depends_on.migrate.condition).toBe('service_completed_successfully');
  const ports = Object.values(citus).flatMap(({ ports = [] }) => ports);
  expect(ports.map((port) => port.host_ip ?? port.split(':')[0])).toEqual(['127.0.0.1', '127.0.0.1']);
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
