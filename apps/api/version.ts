import { createRequire } from 'node:module';

export const { version } = createRequire(import.meta.url)('waybill/package.json') as { version: string };
