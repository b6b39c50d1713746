import { sqlMigration } from './sql-migration.ts';

export const access = sqlMigration(
  'Access1797811200006',
  `
  CREATE TABLE waybill.api_keys (
    id uuid PRIMARY KEY,
    name text NOT NULL UNIQUE,
    role text NOT NULL CHECK (role IN ('viewer', 'operator', 'admin')),
    digest bytea NOT NULL UNIQUE,
    created_at timestamptz(3) NOT NULL DEFAULT now(),
    revoked_at timestamptz(3)
  );

  -- What a request with an Idempotency-Key did. For a command that is a place in the order's log, from which the reply
  -- is folded again, so that no personal data is kept here. Any other request keeps its reply, encrypted.
  CREATE TABLE waybill.receipts (
    key bytea PRIMARY KEY,
    created_at timestamptz NOT NULL DEFAULT now(),
    order_id uuid,
    seq integer,
    fingerprint bytea NOT NULL,
    reply bytea
  );
  CREATE INDEX receipts_by_age ON waybill.receipts (created_at);
  `,
);
