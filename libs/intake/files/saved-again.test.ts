import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { caseFile } from '../fixtures/cases.ts';
import { readOrders, useFiles, workbookOf } from '../fixtures/files.ts';

useFiles();

type Rows = string[][];
const rowsOf = (text: string | Buffer, delimiter = ','): Rows =>
  parse(text, { bom: true, delimiter, relax_column_count: true, relax_quotes: true });

const samples: Record<string, Rows> = {
  Shopify: rowsOf(caseFile('shopify-postcodes.csv')),
  Squarespace: rowsOf(caseFile('squarespace.csv')),
  WooCommerce: rowsOf(caseFile('webtoffee-attributes.csv')),
  Etsy: rowsOf(caseFile('etsy-items.csv')),
  eBay: rowsOf(caseFile('ebay.csv')),
  Amazon: rowsOf(caseFile('amazon-orderreport.txt'), '\t'),
  plain: rowsOf(/```csv\n([^`]+)/.exec(readFileSync('docs/import.md', 'utf8'))?.[1] ?? ''),
};

const headingsAs = (rows: Rows, spell: (heading: string) => string): string => {
  const at = rows.findIndex((row) => row.filter(Boolean).length > 3);
  return stringify(rows.with(at, rows[at].map(spell)));
};

const ways: Record<string, (rows: Rows) => string | Uint8Array> = {
  semicolons: (rows) => stringify(rows, { delimiter: ';' }),
  tabs: (rows) => stringify(rows, { delimiter: '\t' }),
  'a sep= line and bars': (rows) => `sep=|\n${stringify(rows, { delimiter: '|' })}`,
  'every cell quoted': (rows) => stringify(rows, { quoted: true }),
  CRLF: (rows) => stringify(rows, { record_delimiter: '\r\n' }),
  CR: (rows) => stringify(rows, { record_delimiter: '\r' }),
  'a byte-order mark': (rows) => stringify(rows, { bom: true }),
  'UTF-16': (rows) => iconv.encode(stringify(rows, { delimiter: '\t' }), 'utf-16'),
  'UTF-16 without a mark': (rows) => iconv.encode(stringify(rows), 'utf-16le'),
  'Windows-1252': (rows) => iconv.encode(stringify(rows), 'windows-1252'),
  'title rows': (rows) => stringify([['Orders; März, 2026'], [], ['Exported by', 'the shop'], ...rows]),
  'headings in capitals': (rows) => headingsAs(rows, (heading) => heading.toUpperCase()),
  'spaces around headings': (rows) => headingsAs(rows, (heading) => ` ${heading} `),
  'a workbook': (rows) => workbookOf({ Orders: rows }),
};

describe.each(Object.entries(samples))('the %s sample', (_, sample) => {
  // Every way of saving must be able to hold the letters.
  const rows = sample.map((row) => row.map((cell) => cell.replace(/[^\0-\xff]/gu, 'é')));

  test.each(Object.entries(ways))('saved with %s gives the same orders', async (_, save) => {
    const orders = await readOrders(stringify(rows), { currency: 'USD' });
    expect(orders).not.toEqual([]);
    expect(await readOrders(save(rows), { currency: 'USD' })).toEqual(orders);
  });
});
