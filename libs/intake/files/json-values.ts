import { getManyValues, none } from 'stream-chain/defs.js';
import { Assembler } from 'stream-json/core/assembler.js';
import { jsonParser, type Token } from 'stream-json/core/parser.js';
import { quote } from '#shops';
import { limits, MEGABYTE } from '../limits.ts';
import { FileTooLarge } from '../unreadable-file.ts';

/** One value of a JSON list, numbered from 1, or one line of NDJSON. `damage` says why it was not parsed. */
export interface JsonItem {
  number: number;
  /** Roughly what the value takes in memory. */
  bytes: number;
  value?: unknown;
  damage?: string;
}

const MOST_CHARACTERS = limits.orderBytes / 2;
/** The parser drops all tokens of a piece that has an error. Short pieces show where the error is. */
const PIECES = /[^[\]}]{1,4096}[[\]}]?|[^]/g;

export class NotJson extends Error {}

/** Takes JSON text piece by piece, and then `undefined` for its end. `isSeries` allows one document after another. */
export function tokenizer(isSeries = false): (text?: string) => Generator<Token> {
  const parse = jsonParser({
    streamValues: false,
    jsonStreaming: isSeries,
    maxDepth: Infinity,
    maxPackedLength: MOST_CHARACTERS,
  });
  return function* (text) {
    for (const piece of text === undefined ? ([none] as const) : (text.match(PIECES) ?? [])) {
      let tokens;
      try {
        // The parser's types leave out `none`, its mark for the end of the text.
        tokens = parse(piece as string);
      } catch (error) {
        if (error instanceof RangeError) throw tooMuchJson('A text');
        const cause = (error as Error).message.replace(/^Parser (cannot parse input: |has )?/, '');
        const place =
          piece === none ? 'at its end' : `in the part that begins ${quote(piece.replace(/\s+/g, ' ').trim())}`;
        throw new NotJson(`is not valid JSON: ${cause} ${place}`);
      }
      if (tokens !== none) yield* getManyValues(tokens);
    }
  };
}

/**
 * Builds one value from its tokens. It gives up on a value that is too large for the heap or too deep for the stack.
 */
export class JsonValue {
  depth = 0;
  private readonly assembler = new Assembler();
  private characters = 0;
  private values = 0;
  private damage?: string;

  constructor(private readonly number: number) {}

  add(token: Token): void {
    const { name } = token;
    if (name === 'startObject' || name === 'startArray') this.depth += 1;
    if (name === 'endObject' || name === 'endArray') this.depth -= 1;
    else if (name !== 'keyValue') this.values += 1;
    this.characters += 'value' in token ? String(token.value).length + 1 : 1;
    checkLength(this.characters, this.number);
    if (this.depth > limits.jsonDepth) this.damage ??= `nests more than ${limits.jsonDepth} deep`;
    if (this.values > limits.jsonValues)
      this.damage ??= `has more than ${limits.jsonValues.toLocaleString('en')} values`;
    if (this.damage !== undefined) return;
    if (name === 'numberValue' && isLongId(token.value)) this.assembler.stringValue(token.value);
    else this.assembler.consume(token);
  }

  item(): JsonItem {
    const { number, damage } = this;
    if (damage !== undefined) return { number, bytes: 0, damage };
    // A copy, since the parser's texts are slices that would keep the file's text in memory.
    return { number, bytes: 4 * (this.characters + 4 * this.values), value: structuredClone(this.assembler.current) };
  }
}

/** Reads one whole value, such as a line of NDJSON or a cell. */
export function parseJson(text: string, number = 1): JsonItem {
  const [tokensOf, value] = [tokenizer(), new JsonValue(number)];
  try {
    for (const piece of [text, undefined]) for (const token of tokensOf(piece)) value.add(token);
  } catch (error) {
    if (error instanceof NotJson) return { number, bytes: 0, damage: error.message };
    throw error;
  }
  return value.item();
}

export function checkLength(characters: number, row: number): void {
  if (characters > MOST_CHARACTERS) throw tooMuchJson(`Row ${row}`);
}

/** A whole number that would be rounded is an id, which only its text holds exactly. */
function isLongId(digits: string): boolean {
  return /^\d{16,}$/.test(digits) && String(Number(digits)) !== digits;
}

function tooMuchJson(subject: string): FileTooLarge {
  const remedy = 'Shorten it, or look for a quote or a bracket that is never closed';
  return new FileTooLarge(`${subject} has more than ${MOST_CHARACTERS / MEGABYTE} MB of JSON`, remedy);
}
