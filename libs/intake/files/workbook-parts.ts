import type { FileHandle } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { quote } from '#shops';
import { limits, MEGABYTE } from '../limits.ts';
import { FileTooLarge, UnreadableFile } from '../unreadable-file.ts';
import { giveWay } from './give-way.ts';

const MOST_PARTS = 10_000;
const MOST_DEPTH = 100;
const MOST_ATTRIBUTES = 1000;

/** Called for each element, with its name without a namespace prefix. `text` is the text before the closing tag. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string>): void;
  close?(name: string, text: string): void;
}

/** The XML files inside an `.xlsx`. A part that unpacks to more than it declares fails as it is read. */
export class WorkbookParts {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  /** Nothing here needs closing. The caller owns the file, and closes it. */
  static async open({ fd }: FileHandle): Promise<WorkbookParts> {
    const zip = await yauzl.fromFdPromise(fd, { lazyEntries: true, autoClose: false }).catch(refuseAsDamaged);
    const entries = await listEntries(zip).catch(refuseAsDamaged);
    if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > limits.unpackedBytes) {
      throw new FileTooLarge(`The workbook unpacks to more than ${limits.unpackedBytes / MEGABYTE} MB`);
    }
    return new WorkbookParts(zip, new Map(entries.map((entry) => [entry.fileName.toLowerCase(), entry])));
  }

  size(part: string): number | undefined {
    return this.entries.get(part.toLowerCase())?.uncompressedSize;
  }

  /**
   * Visits a whole part, if the workbook has it. The visitor keeps what it reads in memory, so `mostBytes` limits the
   * part's size.
   */
  async visit(part: string, visitor: XmlVisitor, mostBytes = limits.otherPartBytes): Promise<void> {
    const size = this.size(part);
    if (size === undefined) return;
    if (size > mostBytes) {
      throw new FileTooLarge(`The workbook's ${quote(part)} unpacks to more than ${mostBytes / MEGABYTE} MB`);
    }
    const pieces = this.stream(part, visitor);
    while (!(await pieces.next()).done);
  }

  /** Visits a part, and pauses after each piece of it. */
  async *stream(part: string, visitor: XmlVisitor): AsyncGenerator<void> {
    const entry = this.entries.get(part.toLowerCase()) ?? refuseAsDamaged(new Error(`${part} is missing`));
    try {
      const write = xmlWriter(visitor);
      const decoder = new StringDecoder();
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        write(decoder.write(chunk as Buffer));
        yield;
        await giveWay();
      }
      write(null);
    } catch (error) {
      refuseAsDamaged(error);
    }
  }
}

async function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    bytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
    if (entries.push(entry) > MOST_PARTS || bytes > 2 * MEGABYTE) throw new Error('its list of parts is too long');
  }
  return entries;
}

/**
 * Feeds XML to the parser, and `null` for its end. The parser keeps the current text or tag in memory, and all open
 * elements with their attributes. So each of those has a limit.
 */
function xmlWriter(visitor: XmlVisitor): (xml: string | null) => void {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const openTags: number[] = [];
  let [text, sinceTag, inOpenTags, attributeCount] = ['', 0, 0, 0];
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('attribute', () => {
    if (++attributeCount > MOST_ATTRIBUTES) throw new Error('an element has too many attributes');
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (openTags.push(sinceTag) > MOST_DEPTH) throw new Error('elements nest too deeply');
    inOpenTags += sinceTag;
    [text, sinceTag, attributeCount] = ['', 0, 0];
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    inOpenTags -= openTags.pop() ?? 0;
    visitor.close?.(local(name), text);
  });
  return (xml) => {
    sinceTag += xml?.length ?? 0;
    if (sinceTag + inOpenTags > limits.rowCharacters) throw cellTooLong();
    parser.write(xml);
  };
}

export function cellTooLong(): FileTooLarge {
  return new FileTooLarge('A cell of the workbook is too long', 'Shorten it');
}

function refuseAsDamaged(error: unknown): never {
  if (error instanceof UnreadableFile) throw error;
  const cause = quote(error instanceof Error ? error.message : String(error));
  throw new UnreadableFile(`The workbook is damaged (${cause}). Save it again, as .xlsx or CSV.`);
}
