import type { Sql } from '../database.ts';

interface ImportedFile {
  imported_at: Date;
  actor: string;
  created: number;
  prefix: string | null;
  shop: string | null;
}

export async function findImportedFile(sql: Sql, digest: string): Promise<ImportedFile | undefined> {
  const text = 'SELECT imported_at, actor, created, prefix, shop FROM waybill.imported_files WHERE digest = $1';
  return (await sql.query<ImportedFile>(text, [digest])).rows[0];
}

export async function recordImportedFile(
  sql: Sql,
  digest: string,
  { actor, created, prefix, shop }: Omit<ImportedFile, 'imported_at'>,
): Promise<void> {
  await sql.query(
    `INSERT INTO waybill.imported_files (digest, actor, created, prefix, shop) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT DO NOTHING`,
    [digest, actor, created, prefix, shop],
  );
}
