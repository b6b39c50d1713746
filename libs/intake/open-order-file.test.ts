import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { csvOf, readEntries, readFile, readOrders, save, useFiles, workbookOf } from './fixtures/files.ts';
import { shopifyBody, shopifyLine, shopifyRow } from './fixtures/shops.ts';
import { limits } from './limits.ts';
import { FileTooLarge, UnreadableFile } from './unreadable-file.ts';

useFiles();

const header = [
  'reference',
  'created_at',
  'currency',
  'line_name',
  'quantity',
  'unit_price',
  'shipping_postal_code',
  'shipping_country',
];
const rows = [
  ['A-1', '2026-01-31', 'EUR', 'Crème brûlée, 12" – chef’s €', '2', '1234.50', '01000', 'FR'],
  ['A-1', '', '', 'Spoon', '1', '4.00', '', ''],
  ['A-2', '2026-02-03', 'EUR', 'Größe; XL', '1', '0.99', '10115', 'DE'],
];
const table = [header, ...rows];
const clean = stringify(table);
const respelt = (spellings: Record<string, string | number>) =>
  table.map((row) => row.map((cell) => spellings[cell] ?? cell));
const plain = (...lines: string[]): string =>
  ['reference,currency,line_name,quantity,unit_price,created_at', ...lines].join('\n');

describe('a file as people save it', () => {
  test('the clean file reads as it says', async () => {
    expect(await readOrders(clean)).toMatchObject([
      {
        contents: {
          reference: 'A-1',
          lines: [{ name: rows[0]?.[3], quantity: 2, unit_price: 123_450 }, { name: 'Spoon' }],
        },
      },
      {
        contents: { shipping_address: { postal_code: '10115', country: 'DE' } },
        history: { created_at: '2026-02-03T00:00:00.000Z' },
      },
    ]);
  });

  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16', iconv.encode(stringify(table, { delimiter: '\t' }), 'utf-16le', { addBOM: true })],
    ['big-endian UTF-16 without a mark', iconv.encode(clean, 'utf-16be')],
    ['Windows-1252', iconv.encode(clean, 'windows-1252')],
    ['decomposed accents', clean.normalize('NFD')],
    [
      'semicolons and decimal commas',
      stringify(respelt({ '1234.50': '1.234,50', '4.00': '4', '0.99': '0,99' }), { delimiter: ';' }),
    ],
    ['a sep= line', `sep=|\r\n${stringify(table, { delimiter: '|' })}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['mixed line ends', clean.replace('\n', '\r\n')],
    ['headings as words', stringify([header.map((name) => ` ${name.toUpperCase().replaceAll('_', ' ')} `), ...rows])],
    ['the columns reversed', stringify(table.map((row) => row.toReversed()))],
    ['a space after each comma', stringify(table, { delimiter: ', ', quoted: true })],
    ['a title', `Orders; January, 2026\n\nExported by,the shop\n${clean}`],
    ['a row of sums', `${clean}Total:,,,,4,"1,239",,\n`],
    ['empty rows', `${clean.replaceAll('\n', '\n\n  \n')},,,,,,,\n`],
    ['the header repeated', stringify([header, ...rows.slice(0, 2), header, ...rows.slice(2)])],
    ['currency signs', stringify(respelt({ '1234.50': '€1,234.50', '0.99': '0.99 EUR' }))],
    ['day-first dates', stringify(respelt({ '2026-01-31': '31/01/2026', '2026-02-03': '03/02/2026' }))],
    ['month-first dates', stringify(respelt({ '2026-01-31': '1/31/26', '2026-02-03': '2/3/26' }))],
    ['country names', stringify(respelt({ FR: 'France', DE: 'Deutschland' }))],
    ['leading apostrophes', stringify(respelt({ '01000': "'01000", 'A-2': "'A-2", '0.99': "'0.99" }))],
    ['NULL for a blank', stringify([header, ...rows.map((row) => row.map((cell) => cell || 'NULL'))])],
    ['the reference on the first row only', clean.replace('A-1,,,', ',,,')],
    ['a workbook of texts', workbookOf({ Orders: table })],
    [
      'a workbook with a cover sheet, numbers and dates',
      workbookOf({
        Cover: [['Our orders']],
        Orders: [
          ['Title'],
          [],
          ...respelt({ '1234.50': 1234.5, '0.99': 0.9900000000000001, '10115': 10_115, '2026-01-31': 46_053 }),
        ],
      }),
    ],
  ])('with %s gives the same orders', async (_, content) => {
    expect(await readOrders(content)).toEqual(await readOrders(clean));
  });

  test("an order's rows need not be together", async () => {
    const orders = await readOrders(plain('1,EUR,Mug,1,1,', '2,EUR,Mug,1,1,', '1,EUR,Tea,1,1,'));
    expect(orders.map(({ contents }) => [contents.reference, contents.lines.length])).toEqual([
      ['2', 1],
      ['1', 2],
    ]);
  });

  test("a workbook's 1904 dates, padded numbers and formatted texts read as they are shown", async () => {
    const inline = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
    const content = workbookOf(
      { Orders: [] },
      {
        'xl/workbook.xml':
          '<workbook><workbookPr date1904="1"/><sheets><sheet name="Orders" r:id="r0"/></sheets></workbook>',
        'xl/styles.xml':
          '<styleSheet><numFmt numFmtId="164" formatCode="00000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
        'xl/sharedStrings.xml': '<sst><si><r><t>抹</t></r><r><t>茶</t></r><rPh><t>マッチャ</t></rPh></si></sst>',
        'xl/worksheets/sheet0.xml': `<worksheet><row>${['item', 'qty', 'price', 'zip', 'date'].map(inline).join('')}</row>
        <row><c t="s"><v>0</v></c><c><f>1+1</f><v>2</v></c><c><v>5</v></c><c s="1"><v>2134</v></c><c><v>44591.5</v></c></row></worksheet>`,
      },
    );
    expect(await readOrders(content, { currency: 'USD' })).toMatchObject([
      {
        contents: { lines: [{ name: '抹茶', quantity: 2 }], shipping_address: { postal_code: '02134' } },
        history: { created_at: '2026-01-31T12:00:00.000Z' },
      },
    ]);
  });

  test('other columns are mapped by name, and those left over are pointed out', async () => {
    const path = save('Nr;Artikel;Menge;Preis;Kanal;Lager\n7;Tee;2;3,50;Markt;B');
    const map = {
      reference: 'nr',
      line_name: 'Artikel',
      quantity: 'Menge',
      unit_price: 'Preis',
      'metadata.channel': 'Kanal',
    };
    const file = await readFile(path, { map, currency: 'EUR' });
    expect(file.notes).toEqual([expect.stringContaining('not read: "Lager"')]);
    expect(file.entries[0]?.order?.contents).toMatchObject({
      reference: '7',
      lines: [{ unit_price: 350 }],
      metadata: { channel: 'Markt' },
    });
  });

  test('JSON is a list, a page, one order or NDJSON, whose damaged line costs no other', async () => {
    const order = {
      reference: 'J',
      currency: 'EUR',
      lines: [{ name: 'Mug', quantity: 1, unit_price: 500 }],
      total: 450,
    };
    for (const document of [[order], { data: [order] }, order]) {
      for (const indent of [0, 2]) {
        expect(await readOrders(JSON.stringify(document, null, indent))).toMatchObject([
          { contents: { reference: 'J', adjustment: -50 } },
        ]);
      }
    }
    const entries = await readEntries(`{"reference":\r\n${JSON.stringify(order)}\r\n\r\n7\r\n`);
    expect(entries.map(({ row, problems }) => [row, problems.length])).toEqual([
      [1, 1],
      [2, 0],
      [4, 1],
    ]);
  });
});

describe('an ambiguous file', () => {
  test.each([
    [
      'date_order',
      'dmy',
      plain('1,EUR,Mug,1,1,03/04/2026'),
      '"03/04/2026" in row 2',
      { history: { created_at: '2026-04-03T00:00:00.000Z' } },
    ],
    [
      'decimal',
      'point',
      plain('1,EUR,Mug,1,"1,234",'),
      '"1,234" in row 2',
      { contents: { lines: [{ unit_price: 123_400 }] } },
    ],
    [
      'currency',
      'JPY',
      plain('1,,Mug,1,500,'),
      'names no currency',
      { contents: { currency: 'JPY', lines: [{ unit_price: 500 }] } },
    ],
    [
      'sheet',
      'b',
      workbookOf({ A: table, B: [header, ...rows.slice(2)] }),
      '"A", "B"',
      { contents: { reference: 'A-2' } },
    ],
  ])('is refused by naming the option %s, and %s settles it', async (option, value, content, cause, order) => {
    const refusal = (await readOrders(content).catch((error: unknown) => error)) as UnreadableFile;
    expect(refusal.option).toBe(option);
    expect(refusal.message).toContain(cause);
    expect(refusal.message).toContain(`option ${option}`);
    expect(await readOrders(content, { [option]: value })).toMatchObject([order]);
  });

  test('a file that spells its dates both ways settles nothing', async () => {
    const file = plain('1,EUR,Mug,1,1,13/04/2026', '2,EUR,Mug,1,1,04/13/2026', '3,EUR,Mug,1,1,03/04/2026');
    await expect(readOrders(file)).rejects.toThrow('the file has both');
  });
});

describe('a bad row', () => {
  test('with a field too many is named, and takes its order with it but no other', async () => {
    const file = 'line_name,reference,quantity,unit_price\n"Two\nlines",1,1,1\n\nMug, blue,1,1,1\nTea,2,1,1\nCup,3,1';
    expect(await readEntries(file, { currency: 'EUR' })).toMatchObject([
      { row: 4, reference: '1', problems: [expect.stringContaining('Row 4 has 5 fields, but the header has 4')] },
      { row: 5, reference: '2', problems: [] },
      { row: 6, problems: [expect.stringContaining('Row 6 has 3 fields')] },
    ]);
  });

  test('is reported with every reason', async () => {
    expect((await readEntries(plain('1,EUR,#REF!,two,1.2345,soon', '1,EUR,Tea,1,,')))[0]?.problems).toEqual([
      'quantity "two" in row 2 is not a whole number',
      'unit_price "1.2345" in row 2 has more decimals than EUR, which has 2',
      `line_name "#REF!" in row 2 is a spreadsheet's error, not a value`,
      'unit_price is blank in row 3',
      'created_at "soon" in row 2 is not a date. Write it like 2026-03-04 15:30',
    ]);
  });
});

describe('a file that cannot be read', () => {
  test.each<[string, string | Uint8Array]>([
    ['is empty', ''],
    ['no column "unit_price"', 'reference,line_name,quantity,cost\n1,Mug,1,1'],
    ['no column "unit_price" (headed Lineitem price)', csvOf([shopifyRow()]).replace('Lineitem price', 'Price')],
    ['two columns headed "quantity"', 'line_name,quantity,quantity,unit_price\nMug,1,2,1'],
    ['Row 3 opens a quote', plain('1,EUR,Mug,1,1,', '2,EUR,"Mug,1,1,', '3,EUR,Mug,1,1,')],
    ['has bytes that are not', Buffer.concat([Buffer.from(clean), Buffer.from([0xe9])])],
    ['packed with gzip', gzipSync(clean)],
    ['a web page', '<!DOCTYPE html><title>Sign in</title>'],
    ['not valid JSON', '[{"currency": "EUR"'],
    ['not valid JSON', '// March\n[{"currency": "EUR"}]'],
    ['workbook is damaged', workbookOf({ Orders: table }).subarray(0, 300)],
  ])('says: %s', (cause, content) => expect(readOrders(content)).rejects.toThrow(cause));

  test('is refused for its size, its rows, its cells or what it unpacks to', async () => {
    const huge = save(clean);
    truncateSync(huge, limits.fileBytes + 1);
    await expect(readFile(huge)).rejects.toThrow('larger than 200 MB');
    await expect(readOrders(plain(`1,EUR,${'x'.repeat(limits.cellCharacters + 1)},1,1,`))).rejects.toThrow(
      'Row 2 is too long',
    );
    await expect(readOrders(plain(','.repeat(100_000)))).rejects.toThrow('more than 5,000 columns');
    const far = workbookOf({ Orders: [] }, { 'xl/worksheets/sheet0.xml': '<worksheet><row r="1048577"/></worksheet>' });
    await expect(readOrders(far)).rejects.toThrow('more than 1,048,576 rows');

    const claiming = (size: number): Buffer => {
      const zip = Buffer.from(workbookOf({ Orders: table }));
      zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
      return zip;
    };
    await expect(readOrders(claiming(2 ** 31))).rejects.toThrow(FileTooLarge);
    await expect(readOrders(claiming(10))).rejects.toThrow('too many bytes');
  });

  test('damaged bytes give orders, problems or a message, and never a crash', async () => {
    const shopify = csvOf([shopifyRow(), shopifyLine()]);
    const files = [
      shopify,
      iconv.encode(shopify, 'utf-16'),
      JSON.stringify([shopifyBody(1)]),
      workbookOf({ Orders: table }),
    ];
    const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 34, 44))), {
      minLength: 1,
      maxLength: 6,
    });
    const property = fc.asyncProperty(
      fc.constantFrom(...files),
      damage,
      fc.option(fc.nat(2000), { freq: 2 }),
      async (file, changes, cut) => {
        const bytes = Buffer.from(file);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const outcome = await readEntries(bytes.subarray(0, cut ?? undefined)).catch((error: unknown) => error);
        if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(UnreadableFile);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 400 });
  });
});
