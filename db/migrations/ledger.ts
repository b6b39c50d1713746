import { sqlMigration } from './sql-migration.ts';

export const ledger = sqlMigration(
  'Ledger1797811200004',
  `
  -- A fold of book_income's outcomes. The key books each account once for each order.
  CREATE TABLE waybill.ledger_entries (
    order_id uuid,
    booked_at timestamptz(3) NOT NULL,
    debit bigint NOT NULL CHECK (debit >= 0),
    credit bigint NOT NULL CHECK (credit >= 0),
    account text,
    currency text NOT NULL,
    PRIMARY KEY (order_id, account)
  );
  `,
);
