import pg from 'pg';

function refuse(reason) {
  console.error(
    `${reason} These tests need a Citus coordinator with two or more workers, and a superuser's URL for it:\n` +
      'CITUS_URL=postgres://postgres@127.0.0.1:5432/postgres SAMPLES_DIR=path/to/data npm run test:citus',
  );
  process.exit(1);
}

const { CITUS_URL } = process.env;
if (!CITUS_URL) refuse('CITUS_URL is not set.');
const client = new pg.Client(CITUS_URL);
try {
  await client.connect();
  const { rowCount } = await client.query('SELECT FROM citus_get_active_worker_nodes()');
  if (rowCount < 2) refuse(`The database at CITUS_URL has ${rowCount} active workers.`);
} catch (error) {
  refuse(`The database at CITUS_URL cannot be used (${error.message || error.code}).`);
}
await client.end();

// Every database that the suites make on this server is distributed: see test/support/database.ts.
process.env.TEST_DATABASE_URL = CITUS_URL;
const { default: samples } = await import('../samples/jest.config.js');

const suites = [
  'citus/*',
  'samples/northwind*',
  'orders/races',
  'shipments-and-money/*',
  'log/{actors,authenticity,checkpoint,erasure,export,feed,rebuild,retention,search,stream,time-travel,verify}',
  'log/overview*',
  'projections/{counting,failing}',
  'business/{benches,desk,resources,rules,shipment-list,warehouses}',
  'hooks/*',
  'intake/{export,import}',
  'shops/{dismissal,inbound,several,shopify}',
  'webhooks/deliveries',
  'workflows/{deadlines,transactions,versions}',
  'fulfilment/journal',
  'operating/{metrics,pruning}',
];

export default { ...samples, testMatch: suites.map((suite) => `<rootDir>/test/${suite}.test.ts`) };
