export { exportEvents } from './exporting/export-events.ts';
export { exportFormats } from './exporting/formats.ts';
export { exportOrders } from './exporting/export-orders.ts';
export { type ReadOptions, readOptionsShape } from './read-options.ts';
export { type ImportOptions, importOrders } from './importing/import-orders.ts';
export { type ImportProblem, type ImportReport, importReportSchema } from './importing/report.ts';
export { withSpooled } from './spool.ts';
export { withEarlierImport } from './importing/earlier-import.ts';
export { FileTooLarge, UnreadableFile } from './unreadable-file.ts';
