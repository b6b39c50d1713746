import { defineConfig } from '../../dist/apps/api/index.js';
import { codeBlock, evaluate } from '../../test/support/markdown.ts';

const page = new URL('../../docs/projections.md', import.meta.url).pathname;

/** The manual's units shipped by SKU and day. */
export default await evaluate(codeBlock(page, 'ts', 'CREATE TABLE units_shipped'), { defineConfig });
