import { limits, MEGABYTE } from '../limits.ts';
import { FileTooLarge, UnreadableFile } from '../unreadable-file.ts';
import { checkRowCount, tooLong } from './table.ts';

/** One value of a JSON list, numbered from 1, or one line of NDJSON. `damage` says why a line did not parse. */
export interface JsonItem {
  number: number;
  value?: unknown;
  damage?: string;
}

/** Also below a comment or a code fence, so that the file is refused as JSON and not as a table. */
export function looksLikeJson(head: string): boolean {
  return /^\s*((```|\/\/|#)[^\r\n]*[\r\n]\s*)?(\[\s*[{\]]|\{\s*["}])/.test(head);
}

/** Streams NDJSON, or the values of a document: a list, one order, or a page such as `{"data": [...]}`. */
export async function* readJson(text: AsyncIterable<string>, head: string): AsyncGenerator<JsonItem> {
  const isNdjson = /^\s*\{[^\r\n]*[\r\n]\s*\{/.test(head) && !/^\s*\{[^\r\n]*[[,][ \t]*[\r\n]/.test(head);
  const firstLineIsLong = /^\s*\{(?!\s*"(data|orders)")[^\r\n]{30000}/.test(head);
  yield* isNdjson || firstLineIsLong ? readLines(text) : readDocument(text);
}

async function* readDocument(text: AsyncIterable<string>): AsyncGenerator<JsonItem> {
  let whole = '';
  for await (const piece of text) {
    whole += piece;
    if (whole.length > limits.jsonBytes) {
      throw new FileTooLarge(`A JSON document may have ${limits.jsonBytes / MEGABYTE} MB`, 'Write it as NDJSON');
    }
  }
  const { value, damage } = parseItem(whole, 1);
  if (damage !== undefined) throw new UnreadableFile(`The file is not valid JSON: ${damage}. Correct it there.`);
  const values = listIn(value);
  checkRowCount(values.length);
  for (const [index, item] of values.entries()) yield { number: index + 1, value: item };
}

function listIn(document: unknown): unknown[] {
  const { data, orders } = document as { data?: unknown; orders?: unknown };
  return [document, data, orders].find((value) => Array.isArray(value)) ?? [document];
}

async function* readLines(text: AsyncIterable<string>): AsyncGenerator<JsonItem> {
  let [number, rest] = [0, ''];
  for await (const piece of text) {
    // A final CR waits for the next piece, which may begin with its LF.
    const lines = (rest + piece).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    for (const line of lines) {
      checkRowCount(++number);
      if (line.trim() !== '') yield parseItem(line, number);
    }
    if (rest.length > limits.rowCharacters) throw tooLong(number + 1);
  }
  if (rest.trim() !== '') yield parseItem(rest, number + 1);
}

function parseItem(json: string, number: number): JsonItem {
  try {
    return { number, value: JSON.parse(json) };
  } catch (error) {
    return { number, damage: (error as SyntaxError).message.toWellFormed().replace(/\p{Cc}+/gu, ' ') };
  }
}
