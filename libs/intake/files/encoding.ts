import { isUtf8 } from 'node:buffer';
import type { FileHandle } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { quote } from '#shops';
import { MEGABYTE } from '../limits.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { chunksOf } from './chunks.ts';

const CANDIDATES = [
  ...['utf-8', 'utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32'],
  ...['cp1250', 'cp1251', 'cp1252', 'cp1253', 'cp1254', 'cp932', 'cp949', 'gb18030', 'big5hkscs'],
];
/**
 * Most exports are in Windows-1252, and a few names give the detector little to go on. So another encoding wins only if
 * it scores above `least`, and `weight` times as well. For scale: a lone `à` scores up to 0.02 as Cyrillic, and `à la`
 * scores five times better as Cyrillic than as Windows-1252.
 */
const WESTERN = { name: 'windows-1252', weight: 7, least: 0.025 };
/** The detector's names for a file that starts with a byte-order mark. */
const MARKED = /^utf-(8-sig|16|32)$/;
const NOT_ASCII = /[\x80-\uffff]/;
const CELL_END = /[^ -\uffff]|[,;"]/;

interface Encoding {
  name: string;
  /** For the report, unless the file is UTF-8. */
  note?: string;
}

/** The file's encoding. A byte-order mark decides first, then the option `encoding`, and then the detector. */
export async function encodingOf(file: FileHandle, option?: string): Promise<Encoding> {
  if (option !== undefined && !iconv.encodingExists(option)) {
    throw new UnreadableFile(`${quote(option)} is not a known encoding. Try windows-1250 or shift_jis.`, 'encoding');
  }
  const cells = await sampleOf(file);
  const sample = Buffer.concat(cells);
  const detected = cells.length === 0 ? 'utf-8' : await detect(sample);
  const name = MARKED.test(detected) ? detected.replace('-sig', '') : (option ?? detected);
  // A few stray bytes in a file of UTF-8 must not garble all of its other letters.
  const isMostlyUtf8 = !option && !name.startsWith('utf') && 2 * cells.filter(isUtf8).length >= cells.length;
  if (!/^utf-?8$/i.test(name) && !isMostlyUtf8) return { name, note: noteOn(name, iconv.decode(sample, name)) };
  if (cells.length > 0) await checkUtf8(file);
  return { name: 'utf-8' };
}

/** Streams the file as text, without its byte-order mark. */
export async function* decode(file: FileHandle, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunksOf(file)) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

async function detect(sample: Buffer): Promise<string> {
  const { chardet } = await import('jschardet');
  const guesses = chardet
    .detectAll(sample, { includeEncodings: CANDIDATES, ignoreThreshold: true })
    .map(({ encoding, confidence }) => ({ name: encoding?.toLowerCase(), confidence }));
  const western = guesses.find(({ name }) => name === WESTERN.name)?.confidence ?? 0;
  const toBeat = Math.max(WESTERN.least, WESTERN.weight * western);
  return guesses.find(({ confidence }) => confidence > toBeat)?.name ?? WESTERN.name;
}

/**
 * Up to 2,000 cells that are not pure ASCII. They come from the megabyte that begins at the first such cell, which may
 * lie at the very end of the file.
 */
async function sampleOf(file: FileHandle): Promise<Buffer[]> {
  let [text, hasBegun] = ['', false];
  for await (const chunk of chunksOf(file)) {
    // UTF-16 and UTF-32 have zero bytes from the first heading on, and cannot be cut at a delimiter's byte.
    if (text === '' && chunk.subarray(0, 64).includes(0)) return [chunk];
    const piece = chunk.toString('latin1');
    text = (hasBegun ? text : text.slice(-100)) + piece;
    hasBegun ||= NOT_ASCII.test(piece);
    if (text.length > MEGABYTE) break;
  }
  // A leading comma keeps the detector from taking `BMW Öl` for the start of a BMP image. The file's first cell gets
  // none, because a byte-order mark must stay first.
  return text
    .split(CELL_END)
    .filter((cell) => NOT_ASCII.test(cell))
    .slice(0, 2000)
    .map((cell) => Buffer.from(`${text.startsWith(cell) ? '' : ','}${cell}\n`, 'latin1'));
}

async function checkUtf8(file: FileHandle): Promise<void> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let last: Buffer | undefined;
  try {
    for await (last of chunksOf(file)) decoder.decode(last, { stream: true });
    decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const near = /[^\uFFFD]{1,20}\uFFFD.{0,20}/.exec(String(last))?.[0] ?? '';
    throw new UnreadableFile(`The file is UTF-8, but has bytes that are not, at ${quote(near)}. Retype that text.`);
  }
}

function noteOn(name: string, text: string): string {
  const cells = [...new Set(text.split(CELL_END).filter((cell) => cell.trim() !== ''))];
  const beyondAscii = cells.filter((cell) => NOT_ASCII.test(cell));
  const samples = (beyondAscii.length > 0 ? beyondAscii : cells).slice(0, 3).map((cell) => {
    const start = Math.max(0, cell.search(NOT_ASCII) - 20);
    return quote(cell.slice(start).trim());
  });
  const reading = samples.length > 0 ? `, in which it reads ${samples.join(', ')}` : '';
  const remedy = name.startsWith('utf') ? '' : ' If that is wrong, set the option encoding, such as to windows-1250.';
  return `The file was read as ${name}${reading}.${remedy}`;
}
