import { PDFDocument } from '@cantoo/pdf-lib';

interface Insert {
  /** In base64. */
  pdf: string;
  of: string;
  /** How many of the file's own pages come before it. */
  afterPages: number;
}

/** Inserts the pages of other PDFs into a file. `unreadable` has the `of` of each that could not be read. */
export async function insertPdfs(
  file: Uint8Array,
  inserts: Insert[],
): Promise<{ file: Uint8Array; unreadable: string[] }> {
  const merged = await PDFDocument.load(file, { updateMetadata: false });
  const unreadable: string[] = [];
  let inserted = 0;
  for (const { pdf, of, afterPages } of inserts) {
    try {
      const other = await PDFDocument.load(Buffer.from(pdf, 'base64'), { throwOnInvalidObject: true });
      const pages = await merged.copyPages(other, other.getPageIndices());
      if (pages.length === 0) unreadable.push(of);
      for (const page of pages) merged.insertPage(afterPages + inserted++, page);
    } catch {
      unreadable.push(of);
    }
  }
  return { file: await merged.save({ objectsPerTick: Infinity }), unreadable };
}
