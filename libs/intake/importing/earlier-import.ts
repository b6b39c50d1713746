import { findImportedFile, recordImportedFile, type Sql } from '#db';
import type { ReadOptions } from '../read-options.ts';
import type { ImportReport } from './report.ts';

/** Records a file's first import. A later one that does not recognise the first one's orders gets `imported_before`. */
export async function withEarlierImport(
  sql: Sql,
  report: ImportReport,
  { digest, actor, prefix, shop }: { digest: string; actor: string } & Pick<ReadOptions, 'prefix' | 'shop'>,
): Promise<ImportReport> {
  const { created, skipped, dry_run } = report;
  if (created === 0) return report;
  const earlier = await findImportedFile(sql, digest);
  if (!dry_run) await recordImportedFile(sql, digest, { actor, created, prefix: prefix || null, shop: shop ?? null });
  if (!earlier || skipped >= earlier.created) return report;
  return { ...report, imported_before: { ...earlier, imported_at: earlier.imported_at.toISOString() } };
}
