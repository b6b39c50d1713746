import yaml from 'js-yaml';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Where a container listens and which database it uses are for the image and the Compose file to say. */
const OF_THE_STACK = ['HOST', 'PORT', 'WAYBILL_METRICS_PORT', 'DATABASE_URL', 'WAYBILL_DATA_DIR', 'WAYBILL_POSTGRES'];
const VARIABLE = /^[A-Z][A-Z\d_]+$/;

const sources = ['apps/api', 'libs', 'db']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => path.join(folder, file)),
  )
  .filter((file) => /(?<!\.test)\.ts$/.test(file))
  .map((file) => ({ file, code: readFileSync(file, 'utf8').replace(/\/\*\*[^]*?\*\//g, '') }));

/** The keys of every exported table or schema of variables, and every variable that is read by its name. */
async function settings() {
  const names = sources.flatMap(({ code }) =>
    [...code.matchAll(/\b(?:process\.env|environment)(?:\.|\[')([A-Z][A-Z\d_]+)/g)].map(([, name]) => name),
  );
  for (const { file } of sources.filter(({ code }) => /: Variables = |NodeJS\.ProcessEnv/.test(code))) {
    for (const table of Object.values(await import(path.resolve(file)))) {
      names.push(...Object.keys(Object(table).shape ?? Object(table)).filter((key) => VARIABLE.test(key)));
    }
  }
  return [...new Set(names)].filter((name) => name !== 'PATH');
}

const { services } = yaml.load(readFileSync('docker-compose.yml', 'utf8'));

test.each(['api', 'worker'])('Compose passes every setting on to the %s service', async (service) => {
  const { environment } = services[service];
  const isPassedOn = (name: string) => environment[name] === null || environment[name]?.startsWith(`\${${name}:-`);
  expect((await settings()).filter((name) => !isPassedOn(name) && !OF_THE_STACK.includes(name))).toEqual([]);
});

test('Compose passes on no variable that the code does not read', async () => {
  const known = await settings();
  expect(Object.keys(services.api.environment).filter((name) => !known.includes(name))).toEqual([]);
});

test('every table of variables is exported, so that it is held against Compose', () => {
  expect(sources.filter(({ code }) => /^const \w+: Variables = /m.test(code)).map(({ file }) => file)).toEqual([]);
});
