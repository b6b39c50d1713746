import { sqlMigration } from './sql-migration.ts';

export const packers = sqlMigration(
  'Packers1798588800500',
  `
  ALTER TABLE waybill.api_keys DROP CONSTRAINT api_keys_role_check;
  ALTER TABLE waybill.api_keys ADD CONSTRAINT api_keys_role_check CHECK (role IN ('viewer', 'packer', 'operator', 'admin'));
  `,
);
