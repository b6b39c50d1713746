import path from 'node:path';

/**
 * The files of `npm run test:slow`, each named by the start of its path. `npm test` runs all the others.
 * The longest come first, since they are begun in this order.
 */
export const SLOW_FILES = [
  // Outages, and processes that are started, killed or measured.
  'test/releases/database/restore.',
  'test/faults/',
  'test/embedded/',
  'test/starting/serve.',
  'test/workflows/examples.',
  'test/hooks/large-results.',
  'test/projections/workers.',
  'test/webhooks/workers.',
  'test/intake/cli.',
  'test/cli/processes.',
  'test/workflows/config-file.',
  'test/fulfilment/manual.',
  'test/docs/examples.',
  'test/docs/tracing.',
  'test/workflows/guide.',
  'test/releases/database/looking.',
  'test/releases/database/business.',
  'test/releases/database/parts.',
  'test/releases/database/rehearse.',
  // The browser, but for the main path.
  'test/console/',
  // Long random runs.
  'test/shipments-and-money/model.',
  'test/shops/sequences.',
  'test/api/fuzzing.',
  'test/intake/round-trip.',
  'libs/intake/layouts/changed-columns.',
  'libs/validation/validators/any-value.',
  // Rare cases that need a database of their own, or wait for many polls.
  'test/fulfilment/late-labels.',
  'test/log/damage-alerts.',
  'test/log/restore.',
  'test/operating/clock.',
  'test/shops/locations.',
  'test/shops/plugins.',
  // Limits, reached with large inputs.
  'libs/intake/limits.',
  'test/operating/overload.',
  'test/operating/large-reads.',
  'test/operating/slow-clients.',
  // The compiler, the package, and the tests' own tools.
  'test/releases/api/api.',
  'test/package/contents.',
  'test/workflows/types.',
  'libs/validation/types.',
  'test/support/chromium.',
  'test/support/runner.',
];

/** The one browser test that `npm test` runs. */
const MAIN_PATH = 'test/console/main-path.test.ts';

const ROOT = path.join(import.meta.dirname, '../..');

/** A test file's place in the list, or -1. */
export function placeAmongSlow(file) {
  const name = path.relative(ROOT, file).replaceAll(path.sep, '/');
  return name === MAIN_PATH ? -1 : SLOW_FILES.findIndex((start) => name.startsWith(start));
}
