import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { drawableLogo } from '../brand/logo.ts';
import { directionMark, inVisualOrder } from './direction.ts';
import { type Font, fontFor } from './fonts.ts';

export interface Style {
  size: number;
  bold?: boolean;
  align?: 'left' | 'center' | 'right';
}

/** A line may end after a space or a hyphen, and anywhere in Chinese or Japanese, which have no spaces. */
const BREAK = /(?<=[ \-\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])(?! )/u;

/**
 * Matches invisible characters. The joiner and the non-joiner stay after an Arabic letter, where they change its shape.
 */
const INVISIBLE = /(?<!\p{scx=Arabic})[\u200c\u200d]|(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu;

/** PDFKit keeps the layout of every word, at 200 bytes a character, and a pick list can have two million. */
const CHARACTERS_CACHED = 50_000;

/** A PDF whose text may mix scripts: PDFKit alone sets a string in one font, and no one font has them all. */
export class Sheet {
  /** @internal Its types are not installed with the package. */
  readonly pdf: PDFKit.PDFDocument;
  /** PDFKit's own object for each font. */
  private readonly fonts = new Map<string, { layoutCache: object }>();
  private cachedCharacters = 0;
  /**
   * The widths of texts at size 1. They are cached, because fitting an address measures the same words at many sizes.
   */
  private readonly widths = new Map<string, number>();
  private readonly logos = new Map<string, Buffer>();

  constructor(title: string) {
    // Without `font`, PDFKit would load Helvetica, which is never used.
    this.pdf = new PDFDocument({
      autoFirstPage: false,
      bufferPages: true,
      font: '',
      info: { Title: title, Creator: 'Waybill' },
    });
  }

  addPage(size: [number, number]): void {
    this.pdf.addPage({ size, margin: 0 });
  }

  /** Writes one line with its baseline at `y`. It starts, is centred or ends at `x`. */
  write(text: string, x: number, y: number, { size, bold = false, align = 'left' }: Style): void {
    let left = align === 'left' ? x : x - this.widthOf(text, size) / (align === 'right' ? 1 : 2);
    this.countCached(text);
    if (bold) this.pdf.lineWidth(size / 28);
    for (const run of runsOf(text)) {
      // Bold is a thin outline, which spares a second font file. It would clog CJK: プ would read as ブ.
      const stroke = bold && run.font.name === 'DejaVuSans';
      this.use(run.font, size).text(run.text, left, y, {
        lineBreak: false,
        baseline: 'alphabetic',
        fill: true,
        stroke,
      });
      left += this.pdf.widthOfString(run.text);
    }
  }

  widthOf(text: string, size: number): number {
    let width = this.widths.get(text);
    if (width === undefined) this.countCached(text);
    width ??= runsOf(text).reduce((sum, run) => sum + this.use(run.font, 1).widthOfString(run.text), 0);
    this.widths.set(text, width);
    return width * size;
  }

  /** Breaks between words, and inside one only when it is wider than a line. */
  wrap(text: string, width: number, size: number): string[] {
    const lines: string[] = [];
    let line = '';
    let used = 0;
    const paragraph = printable(text);
    const pieces = paragraph
      .split(BREAK)
      .flatMap((piece) => (this.widthOf(piece.trimEnd(), size) <= width ? piece : [...piece]));
    for (const piece of pieces) {
      if (line && used + this.widthOf(piece.trimEnd(), size) > width) {
        lines.push(line.trimEnd());
        [line, used] = ['', 0];
      }
      line += piece;
      used += this.widthOf(piece, size);
    }
    const mark = directionMark(paragraph);
    return (line ? [...lines, line] : lines).map((one) => mark + one);
  }

  /** Fits it into the top right corner of the box. The file holds each logo once, however many pages show it. */
  logo(logo: string, { x, y, width, height }: Record<'x' | 'y' | 'width' | 'height', number>): void {
    // PDFKit's types lack `openImage`, whose result `image` takes as it takes a file.
    const pdf = this.pdf as PDFKit.PDFDocument & { openImage(file: Buffer): Buffer };
    const image = this.logos.get(logo) ?? pdf.openImage(drawableLogo(logo));
    this.logos.set(logo, image);
    pdf.image(image, x, y, { fit: [width, height], align: 'right' });
  }

  rule(left: number, right: number, y: number, thickness: number): void {
    this.pdf.rect(left, y - thickness / 2, right - left, thickness).fill();
  }

  finish(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }

  private countCached(text: string): void {
    this.cachedCharacters += text.length;
    if (this.cachedCharacters < CHARACTERS_CACHED) return;
    this.cachedCharacters = 0;
    this.widths.clear();
    for (const font of this.fonts.values()) font.layoutCache = Object.create(null) as object;
  }

  private use({ name, parsed }: Font, size: number): PDFKit.PDFDocument {
    if (!this.fonts.has(name)) this.pdf.registerFont(name, parsed as Buffer);
    this.pdf.font(name, size);
    this.fonts.set(name, (this.pdf as unknown as { _font: { layoutCache: object } })._font);
    return this.pdf;
  }
}

function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(INVISIBLE, '')
    .trim();
}

function runsOf(line: string): { font: Font; text: string }[] {
  const pieces = inVisualOrder(line);
  // A font reverses each right-to-left run by itself. But a word that needs two fonts has several runs, which are
  // reversed here.
  return pieces.flatMap((piece) =>
    /^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(piece) ? fontRunsOf(piece).reverse() : fontRunsOf(piece),
  );
}

/** A character that neither font has is printed as �, so that the reader sees that something is missing. */
function fontRunsOf(text: string): { font: Font; text: string }[] {
  const runs: { font: Font; text: string }[] = [];
  for (const written of text) {
    const own = fontFor(written);
    const [character, font] = own ? [written, own] : ['\uFFFD', fontFor('\uFFFD')];
    const last = runs.at(-1);
    if (last && last.font === font) last.text += character;
    else if (font) runs.push({ font, text: character });
  }
  return runs;
}
