// Has each earlier release, built from its commit, read every sample, and writes a digest of each field to VERSION.json.
// Given the names of samples, it writes nothing, and prints how today's reading of those differs.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { withPostgres } from '../../../bench/setting.ts';
import { createWaybill } from '../../../apps/api/index.ts';
import { createDatabase } from '../../support/database.ts';
import { buildOld, importOld, OLD_RELEASES } from '../../upgrade/old-build.ts';
import { digestsOf, fieldsOf, read, type Reading, valuesAt } from './reading.ts';
import { allSamples, inputOf, type Sample } from './samples.ts';

if (!process.env.SAMPLES_DIR) throw new Error('Set SAMPLES_DIR to the folder that holds the public sample data.');
const [samples, names] = [allSamples(), process.argv.slice(2)];
const unknown = names.filter((name) => !samples.some((sample) => sample.name === name));
if (unknown.length > 0) throw new Error(`There is no sample ${unknown.join(', ')}.`);

type Reader = (sample: Sample) => Promise<Reading>;

async function record(release: string, readThen: Reader): Promise<void> {
  const readings: Reading[] = [];
  for (const sample of samples) readings.push(await readThen(sample));
  const fields = fieldsOf(readings);
  const recorded = samples.map((sample, at) => {
    const digests = readings[at].orders.length > 0 ? digestsOf(readings[at], fields) : [];
    return [sample.name, [inputOf(sample), ...digests].join(' ')];
  });
  const text = JSON.stringify({ fields: fields.join(' '), samples: Object.fromEntries(recorded) }, null, 2);
  writeFileSync(path.join(import.meta.dirname, `${release}.json`), `${text}\n`);
  console.log(
    `${release} made orders of ${readings.filter(({ orders }) => orders.length).length} of ${samples.length} samples.`,
  );
}

async function compare(release: string, readThen: Reader, readNow: Reader): Promise<void> {
  for (const sample of samples.filter(({ name }) => names.includes(name))) {
    const readings = [await readThen(sample), await readNow(sample)];
    console.log(
      `\n${sample.name}: ${readings[0].orders.length} orders in ${release}, ${readings[1].orders.length} today`,
    );
    for (const field of readings[0].orders.length > 0 ? fieldsOf([readings[0]]) : []) {
      const [then, now] = readings.map((reading) => JSON.stringify(valuesAt(reading, field.split('.'))));
      if (then !== now) console.log(`  ${field}\n    ${release}: ${then}\n    today: ${now}`);
    }
  }
}

await withPostgres(async (serverUrl) => {
  const readerOf = (create: typeof createWaybill) => async (sample: Sample) => {
    const database = await createDatabase(serverUrl);
    return read(sample, create, database.url).finally(database.drop);
  };
  for (const release of OLD_RELEASES) {
    buildOld(release);
    const readThen = readerOf((await importOld(release, 'apps/api')).createWaybill);
    await (names.length > 0 ? compare(release, readThen, readerOf(createWaybill)) : record(release, readThen));
  }
});
