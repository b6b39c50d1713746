import { sqlMigration } from './sql-migration.ts';

export const events = sqlMigration(
  'Events1797811200002',
  `
  -- "json" rather than "jsonb" keeps the text that was signed. Times keep the milliseconds that were signed, no more.
  CREATE TABLE waybill.events (
    order_id uuid,
    id uuid NOT NULL,
    occurred_at timestamptz(3) NOT NULL,
    recorded_at timestamptz(3) NOT NULL,
    seq integer,
    version integer NOT NULL,
    format smallint NOT NULL,
    type text NOT NULL,
    actor text NOT NULL,
    request_id text,
    -- The request's W3C traceparent and tracestate, for the event's hooks and webhooks.
    trace text,
    data json NOT NULL,
    personal_digest bytea,
    key_id text NOT NULL,
    signature bytea NOT NULL,
    PRIMARY KEY (order_id, seq)
  );

  CREATE FUNCTION waybill.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'waybill.events is append-only: % is refused', TG_OP USING ERRCODE = 'restrict_violation';
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON waybill.events
    FOR EACH STATEMENT EXECUTE FUNCTION waybill.refuse_change();

  -- The part of an event that erasure deletes. The event signs a digest of it, which reveals nothing without the salt.
  CREATE TABLE waybill.personal_data (
    order_id uuid,
    seq integer,
    salt bytea NOT NULL,
    data json NOT NULL,
    PRIMARY KEY (order_id, seq)
  );
  `,
);
