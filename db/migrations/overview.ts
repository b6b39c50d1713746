import { sqlMigration } from './sql-migration.ts';

export const overview = sqlMigration(
  'Overview1798588800830',
  `
  -- Finds the transitions of a range of days. A write adds no entry to it, since vacuum summarises each run of pages.
  -- Imported history is left out, because its old dates would widen those summaries.
  CREATE INDEX events_by_time_occurred ON waybill.events USING brin (occurred_at) WITH (autosummarize = on)
    WHERE type LIKE 'order.%' AND strpos(data::text, '"imported":true') = 0;

  -- The last time that the carrier was asked about the order, it gave no answer, or the answer could not be applied.
  ALTER TABLE waybill.tracking_polls ADD failed boolean NOT NULL DEFAULT false;
  `,
);
