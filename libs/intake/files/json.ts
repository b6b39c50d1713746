import { FileTooLarge, UnreadableFile } from '../unreadable-file.ts';
import { giveWay } from './give-way.ts';
import { checkLength, type JsonItem, JsonValue, NotJson, parseJson, tokenizer } from './json-values.ts';
import { checkRowCount } from './table.ts';

/** Where a page such as `{"count": 2, "orders": [...]}` has its list. */
const LIST_KEYS = ['data', 'orders'];

/** JSON below a comment or a code fence counts too. The error then speaks of JSON, and not of missing columns. */
export function looksLikeJson(head: string): boolean {
  return /^\s*((```|\/\/|#)[^\r\n]*[\r\n]\s*)?(\[\s*[{\]]|\{\s*["}])/.test(head);
}

/** Streams NDJSON, or the values of a document: a list, one order, or a page. One value is built at a time. */
export async function* readJson(text: AsyncIterable<string>, head: string): AsyncGenerator<JsonItem> {
  const isNdjson = /^\s*\{[^\r\n]*[\r\n]\s*\{/.test(head) && !/^\s*\{[^\r\n]*[[,][ \t]*[\r\n]/.test(head);
  for await (const item of isNdjson ? readLines(text) : readDocuments(text, /^\s*\{/.test(head))) {
    checkRowCount(item.number);
    yield item;
    await giveWay();
  }
}

/**
 * With `isSeries`, objects may follow one another. NDJSON is read this way if its first line is too long to recognise
 * it by.
 */
async function* readDocuments(text: AsyncIterable<string>, isSeries: boolean): AsyncGenerator<JsonItem> {
  const tokensOf = tokenizer(isSeries);
  // `frame` collects the document around the list of orders. `value` collects the list's current item.
  let frame = new JsonValue(1);
  let value: JsonValue | undefined;
  let [number, hasList, isListNext] = [0, false, false];

  function* itemsOf(piece?: string): Generator<JsonItem> {
    for (const token of tokensOf(piece)) {
      if (value && (value.depth > 0 || token.name !== 'endArray')) {
        value.add(token);
        if (value.depth > 0) continue;
        yield value.item();
        value = new JsonValue(++number + 1);
        continue;
      }
      value = token.name === 'startArray' && (frame.depth === 0 || isListNext) ? new JsonValue(number + 1) : undefined;
      hasList ||= value !== undefined;
      isListNext = frame.depth === 1 && token.name === 'keyValue' && LIST_KEYS.includes(token.value);
      frame.add(token);
      if (frame.depth > 0) continue;
      if (!hasList) {
        const order = frame.item();
        if (order.damage && number === 0)
          throw new FileTooLarge(`The file ${order.damage}`, 'Write it as a list of orders');
        yield order;
        number += 1;
      }
      [frame, hasList] = [new JsonValue(number + 1), false];
    }
  }

  try {
    for await (const piece of text) yield* itemsOf(piece);
    yield* itemsOf();
  } catch (error) {
    // A document, unlike NDJSON, has no sure place at which to go on after damage.
    if (!(error instanceof NotJson)) throw error;
    const where = value ? `, in value ${number + 1} of its list` : number > 0 ? `, after value ${number}` : '';
    throw new UnreadableFile(`The file ${error.message}${where}. Correct it there.`);
  }
}

async function* readLines(text: AsyncIterable<string>): AsyncGenerator<JsonItem> {
  let [number, rest, afterCr] = [0, '', false];
  for await (const piece of text) {
    const lines = (afterCr ? piece.replace(/^\n/, '') : piece).split(/\r\n|\n|\r/);
    afterCr = piece.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines) {
      checkRowCount(++number);
      if (line.trim() !== '') yield parseJson(line, number);
    }
    checkLength(rest.length, number + 1);
  }
  if (rest.trim() !== '') yield parseJson(rest, number + 1);
}
