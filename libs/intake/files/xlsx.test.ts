import { open } from 'node:fs/promises';
import { save, useFiles, workbookOf } from '../fixtures/files.ts';
import { openXlsx } from './xlsx.ts';

useFiles();

async function rowsOf(path: string | URL) {
  const file = await open(path);
  try {
    const rows = [];
    for await (const { number, cells } of (await openXlsx(file))[0].rows()) rows.push([number, ...cells]);
    return rows;
  } finally {
    await file.close();
  }
}

test("TikTok Shop's workbook, with each cell in a row element of its own, has whole rows", async () => {
  const [headings, , first, ...others] = await rowsOf(
    new URL('../fixtures/cases/tiktok-row-per-cell.xlsx', import.meta.url),
  );
  expect(headings).toHaveLength(1 + 21);
  expect(first.slice(0, 3)).toEqual([3, '580000000000000001', 'Perlu dikirim']);
  expect(others.map(([number]) => number)).toEqual([4, 5]);
});

const cell = (address: string, value: number) => `<c${address && ` r="${address}"`}><v>${value}</v></c>`;

test.each([
  ['no number', `<row>${cell('A1', 1)}</row><row>${cell('B1', 2)}</row><row>${cell('A2', 3)}</row>`],
  [
    'an empty one between',
    `<row r="1">${cell('A1', 1)}</row><row r="1"/><row r="1">${cell('B1', 2)}</row><row r="2">${cell('A2', 3)}</row>`,
  ],
  ['one number and no addresses', `<row r="1">${cell('', 1)}${cell('', 2)}</row><row r="1">${cell('', 3)}</row>`],
  ['one address twice', `<row r="1">${cell('A1', 1)}${cell('B1', 2)}</row><row r="1">${cell('A1', 3)}</row>`],
])('row elements with %s lose no cell', async (_, rows) => {
  const parts = { 'xl/worksheets/sheet0.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>` };
  expect(await rowsOf(save(workbookOf({ Orders: [] }, parts)))).toEqual([
    [1, 1, 2],
    [2, 3],
  ]);
});
