export const MEGABYTE = 1024 * 1024;

/**
 * What one file may hold, so that any file is read within a heap of 512 MB. 100,000 Shopify orders of two lines each
 * take about 90 MB and 200,000 rows.
 */
export const limits = {
  fileBytes: 200 * MEGABYTE,
  /** As many as a spreadsheet has. */
  rows: 1_048_576,
  columns: 5_000,
  rowCharacters: 4 * MEGABYTE,
  cellCharacters: 256 * 1024,
  /** The rest of a heading is not read. */
  headingCharacters: 200,
  /** The memory that one order's rows or JSON may take. Shopify spends up to 3 kB on each of 2,000 lines. */
  orderBytes: 16 * MEGABYTE,
  /**
   * Values in one order's JSON. Bytes are no bound, since a parsed `{}` takes twenty times its size. A line of
   * Shopify's has about 70 values.
   */
  jsonValues: 200_000,
  jsonDepth: 100,
  unpackedBytes: 1024 * MEGABYTE,
  /** A workbook's shared texts stay in memory while its rows stream by. */
  sharedTextBytes: 128 * MEGABYTE,
  /** The unpacked size of a workbook's styles, or of its list of sheets. */
  otherPartBytes: 32 * MEGABYTE,
  sheets: 1000,
} as const;
