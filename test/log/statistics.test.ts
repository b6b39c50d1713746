import { Database, migrate } from '#db';
import { released } from '../releases/releases.ts';
import { createDatabase, createMigratedDatabase, query } from '../support/database.ts';
import { useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();

/** The columns that hold text or bytes, and nothing that erasure must remove. */
const IMPERSONAL = {
  alert_pauses: 'alert',
  api_keys: 'name role digest',
  benches: 'actor id shipment',
  countersignatures: 'key_id signature',
  doubtful_labels: 'reference',
  events: 'type actor request_id trace personal_digest key_id signature',
  feed: 'type actor',
  feed_queue: 'types actors',
  feed_spans: 'types actors',
  hooks: 'hook status',
  imported_files: 'digest actor prefix shop',
  inbound_deliveries:
    'digest source shop topic status reference awaited_by awaited_name payment dismissed_by restored_by',
  ledger_entries: 'account currency cause',
  migrations: 'name',
  order_names: 'name kind',
  orders: 'workflow state head seal',
  pickups: 'warehouse carrier confirmation',
  projections: 'name types rebuilt_by type',
  purchases: 'reference id',
  receipts: 'key fingerprint reply',
  resource_changes: 'kind name action actor',
  resources: 'kind name',
  secrets: 'key_id',
  sessions: 'digest name',
  shipments: 'state warehouse shop carrier',
  shop_polls: 'shop name source',
  staff: 'name role issuer changed_by',
  tallies: 'workflow state',
  webhook_deliveries: 'event_type status attempts',
  webhook_endpoints: 'disabled_reason url description event_types secret previous_secret',
  workflows: 'name graph',
};

test('each column that PostgreSQL samples is listed here as impersonal: give any other SET STATISTICS 0', async () => {
  const { url } = await cleanUp(createMigratedDatabase());
  // Numbers, times, booleans and UUIDs hold no words, and `json` cannot be compared, so it is never sampled.
  const sampled = await query(
    url,
    `SELECT relname, attname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid JOIN pg_type t ON t.oid = atttypid
     JOIN pg_type element ON element.oid = CASE t.typcategory WHEN 'A' THEN t.typelem ELSE t.oid END
     WHERE relnamespace = 'waybill'::regnamespace AND attnum > 0 AND attstattarget IS DISTINCT FROM 0
       AND element.typcategory NOT IN ('N', 'D', 'T', 'B') AND element.typname NOT IN ('uuid', 'json')
       AND (relkind IN ('r', 'p', 'm') OR (SELECT indkey[attnum - 1] = 0 FROM pg_index WHERE indexrelid = c.oid))
     UNION ALL
     SELECT 'statistics', stxname FROM pg_statistic_ext`,
  );
  expect(sampled).toContainEqual({ relname: 'orders', attname: 'state' });
  expect(sampled.filter(({ relname, attname }) => !IMPERSONAL[relname]?.split(' ').includes(attname))).toEqual([]);
});

test('the samples that were taken under 0.1.0 are dropped, and no more are taken', async () => {
  const { url } = await cleanUp(createDatabase());
  await query(url, released('0.1.0', 'database.sql'));
  await query(
    url,
    `INSERT INTO waybill.inbound_deliveries (id, digest, source, topic, body, error)
     SELECT gen_random_uuid(), n, 'shopify', 'orders/create', 'Ulfhild', 'Ulfhild' FROM generate_series(1, 9) n; ANALYZE`,
  );
  const sampled = () =>
    query(url, "SELECT attname FROM pg_stats WHERE schemaname = 'waybill' AND attname IN ('body', 'error', 'salt')");
  expect(await sampled()).toHaveLength(3);

  const database = await Database.open(url);
  await migrate(database).finally(() => database.close());
  expect(await sampled()).toEqual([]);
  await query(url, 'ANALYZE');
  expect(await sampled()).toEqual([]);
});
