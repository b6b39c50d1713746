export const MEGABYTE = 1024 * 1024;

/** What one file may hold. 100,000 Shopify orders of two lines each take about 90 MB and 200,000 rows. */
export const limits = {
  fileBytes: 200 * MEGABYTE,
  /** A JSON document is parsed whole, at several times its size in memory. NDJSON is streamed. */
  jsonBytes: 50 * MEGABYTE,
  unpackedBytes: 1024 * MEGABYTE,
  /** A workbook's shared texts stay in memory while its rows stream by. */
  sharedTextBytes: 128 * MEGABYTE,
  /** As many as a spreadsheet has. */
  rows: 1_048_576,
  columns: 5_000,
  rowCharacters: 4 * MEGABYTE,
  cellCharacters: 256 * 1024,
} as const;
