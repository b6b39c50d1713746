import { sqlMigration } from './sql-migration.ts';

export const fulfilment = sqlMigration(
  'Fulfilment1797811200200',
  `
  -- What workers agree on among themselves. None of it is personal data.
  CREATE TABLE waybill.pickups (
    date date,
    -- While there is no confirmation, one worker has until then to get it.
    claimed_until timestamptz NOT NULL,
    -- A digest of the warehouse's address, so that a new address gets its own pickup.
    warehouse text,
    carrier text,
    confirmation text,
    PRIMARY KEY (date, warehouse, carrier)
  );

  CREATE TABLE waybill.tracking_polls (
    order_id uuid PRIMARY KEY,
    polled_at timestamptz NOT NULL
  );

  -- References under which a worker that had lost its lease may have made a label. Rows stay for minutes.
  CREATE TABLE waybill.doubtful_labels (
    order_id uuid,
    due_at timestamptz NOT NULL,
    checks integer NOT NULL,
    reference text,
    PRIMARY KEY (order_id, reference)
  );

  -- The dead hooks that the alert address has been told of. One that is retried and dies again has more attempts.
  CREATE TABLE waybill.announced_hooks (
    order_id uuid,
    number integer,
    attempts integer,
    PRIMARY KEY (order_id, number, attempts)
  );

  CREATE TABLE waybill.alert_pauses (
    alert text PRIMARY KEY,
    ends_at timestamptz NOT NULL
  );

  CREATE INDEX ledger_entries_by_time ON waybill.ledger_entries (booked_at);
  `,
);
