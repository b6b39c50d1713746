import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createWaybill } from '../../../apps/api/index.ts';
import { createMigratedDatabase } from '../../support/database.ts';
import { OLD_RELEASES } from '../../upgrade/old-build.ts';
import { CORRECTIONS } from './corrections.ts';
import { digestsOf, read } from './reading.ts';
import { allSamples, inputOf } from './samples.ts';

// When this fails, `npm run record:readings -- 'NAME'` prints a sample's values, then and today.
// After a sample is added or changed, `npm run record:readings` has the releases read all of them again.

const samples = allSamples();
const records = OLD_RELEASES.map((release) => {
  const { fields, samples: lines } = JSON.parse(
    readFileSync(path.join(import.meta.dirname, `${release}.json`), 'utf8'),
  );
  const digests = (name: string): string[] => lines[name]?.split(' ') ?? [];
  return { release, fields: fields.split(' ') as string[], names: Object.keys(lines), digests };
});
/** A release that made no order of a sample promises nothing of it. */
const readersOf = (name: string) => records.filter(({ digests }) => digests(name).length > 1);

test.each(records)('$release has read just these samples', ({ names, digests }) => {
  expect(names.map((name) => [name, digests(name)[0]])).toEqual(samples.map((one) => [one.name, inputOf(one)]));
});

test('each correction is of samples that its releases made orders of', () => {
  for (const { of, samples: names } of CORRECTIONS) {
    for (const name of names) {
      expect([name, readersOf(name).map(({ release }) => release)]).toEqual([name, expect.arrayContaining(of)]);
    }
  }
});

test.each(samples.filter(({ name }) => readersOf(name).length > 0))(
  '$name is read as before, but for the listed corrections',
  async (sample) => {
    const database = await createMigratedDatabase();
    const reading = await read(sample, createWaybill, database.url).finally(database.drop);

    for (const { release, fields, digests } of readersOf(sample.name)) {
      const corrected = CORRECTIONS.filter(
        ({ of, samples: names }) => of.includes(release) && names.includes(sample.name),
      );
      if (corrected.some(({ isRefused }) => isRefused)) {
        expect(reading.orders).toEqual([]);
        continue;
      }
      const listed = new Set(corrected.flatMap((one) => one.fields?.split(' ') ?? []));
      const orders = reading.orders.filter(({ reference }) => !corrected.some(({ added }) => added === reference));
      const [[, ...then], now] = [digests(sample.name), digestsOf({ ...reading, orders }, fields)];
      const changed = fields.filter((_, at) => then[at] !== now[at]).map((field) => field.replace(/^orders\./, ''));
      expect({ [release]: changed.sort() }).toEqual({ [release]: [...listed].sort() });
    }
  },
);
