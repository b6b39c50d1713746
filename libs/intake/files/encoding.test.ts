import iconv from 'iconv-lite';
import { readFile, readOrders, save, useFiles } from '../fixtures/files.ts';

useFiles();

const HEADER = 'reference,currency,line_name,quantity,unit_price,created_at\n';
const csv = (names: string[]) => HEADER + names.map((name, at) => `${at},EUR,${name},1,1.50,2026-01-31\n`).join('');
const PLAIN_NAMES = Array(12).fill('x'.repeat(100_000));

async function read(bytes: Buffer, encoding?: string) {
  const { entries, notes } = await readFile(save(bytes), { encoding });
  const names = entries.map(({ order }) => order?.contents.lines[0]?.name);
  return { names, note: notes.find((note) => note.includes('was read as')) };
}

test('Windows-1252 is read from a single word, however often the word comes', async () => {
  const words =
    'Müller|José|Größe|£12|€5|chef’s|Åsa Öberg|Søren|Peña|Zoë|Mug™|1º andar|Þór|Cœur|½ pint|Hélène|Tromsø|à la|10×15|BMW Öl|à|ü|×|ÅÄÖ';
  for (const names of words.split('|').flatMap((word) => [[word], Array(20).fill(word)])) {
    expect(await read(iconv.encode(csv(names), 'windows-1252'))).toEqual({
      names,
      note: expect.stringContaining(`read as windows-1252, in which it reads "${names[0]}".`),
    });
  }
});

test.each(['utf-8', 'windows-1252'])('%s is read when its first accent comes after a megabyte', async (encoding) => {
  expect((await read(iconv.encode(csv([...PLAIN_NAMES, 'Café']), encoding))).names.at(-1)).toBe('Café');
});

test.each([
  ['windows-1251', ['Иван Петров', 'ул. Ленина 5', 'Москва', 'Чайник']],
  ['windows-1253', ['Γιώργος Παπαδόπουλος', 'Ερμού 5', 'Αθήνα']],
  ['cp932', ['山田太郎', '東京都渋谷区神南1-2-3', '抹茶ラテ']],
  ['cp932', ['毛体表ズェオア']],
  ['gb18030', ['张伟', '北京市朝阳区建国路88号', '茶杯']],
  ['big5', ['陳大文', '台北市中正區重慶南路', '茶杯']],
  ['cp949', ['김민수', '서울특별시 강남구 테헤란로']],
  ['utf-16', ['Łódź', '抹茶']],
  ['utf-16-le', ['Łódź', '抹茶']],
  ['utf-16-be', ['Łódź', '抹茶']],
  ['utf-32', ['Łódź', '抹茶']],
])('%s is detected, and named with a sample', async (encoding, names) => {
  expect(await read(iconv.encode(csv(names), encoding))).toEqual({
    names,
    note: expect.stringContaining(`read as ${encoding}, in which it reads "${names[0]}"`),
  });
});

test.each(['', '\uFEFF'])('UTF-8 gets no note, and may hold a replacement character', async (mark) => {
  expect(await read(Buffer.from(mark + csv(['é', 'a\uFFFD'])))).toEqual({ names: ['é', 'a\uFFFD'] });
});

test('the note shows a wrong guess, and the option that it names corrects it', async () => {
  const bytes = iconv.encode(csv(['Wrocław']), 'windows-1250');
  expect((await read(bytes)).note).toContain('"Wroc³aw". If that is wrong, set the option encoding');
  expect(await read(bytes, 'windows-1250')).toEqual({ names: ['Wrocław'], note: expect.stringContaining('"Wrocław"') });
});

test.each(['utf-8', 'utf-16le'])('the byte-order mark of %s overrides the option', async (encoding) => {
  expect((await read(iconv.encode(csv(['Łódź']), encoding, { addBOM: true }), 'cp1251')).names).toEqual(['Łódź']);
});

test.each([
  ['near', []],
  ['far from', PLAIN_NAMES],
])('a stray byte %s the letters of UTF-8 is refused with its place', async (_, between) => {
  const bytes = Buffer.concat([Buffer.from(csv(['Größe', ...between])), Buffer.from('99,EUR,Café,1,1,\n', 'latin1')]);
  await expect(readOrders(bytes)).rejects.toThrow(/has bytes that are not, at .*Caf\uFFFD/);
});

test.each(['utf-8', 'windows-1252'])(
  'cells that are padded with zero bytes do not make %s UTF-16',
  async (encoding) => {
    const { names } = await read(iconv.encode(csv(['Tea', 'Mug\0', 'Cup\0\0\0', 'Café\x1a']), encoding));
    expect(names).toEqual(['Tea', 'Mug\0', 'Cup\0\0\0', 'Café\x1a']);
  },
);

test('big-endian UTF-32 is read', async () => {
  expect((await read(iconv.encode(csv(['Łódź']), 'utf-32be', { addBOM: true }))).names).toEqual(['Łódź']);
});
