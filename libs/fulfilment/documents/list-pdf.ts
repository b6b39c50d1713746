import type { Brand } from '../brand/brand.ts';
import { senderAddress } from '../mail/address.ts';
import type { Paper } from '../settings.ts';
import { drawCode128, drawQrCode } from './barcode.ts';
import type { Sheet, Style } from './sheet.ts';

/** A list of goods on plain paper: a pick list, a packing slip or a wave list. */
export interface GoodsList {
  title: string;
  /** Beside the title. */
  summary: string;
  /** Under the barcode, and at the foot of each page. */
  name: string;
  /** Under the title, as is `urgency`. */
  warehouse?: string;
  urgency?: string;
  barcode?: string;
  /** Side by side, each a column of captions with their lines. */
  facts: Fact[][];
  /** In a frame, across the page. */
  note?: Fact;
  tables: { heading?: string; rows: Row[] }[];
  /** Framed like `note`, after the tables. */
  footnote?: Fact;
  /** Whether each row has a box to tick. */
  ticks: boolean;
}

export interface Fact {
  caption: string;
  lines: string[];
}

export interface Row {
  sku: string | null;
  name: string;
  /** Under the name. */
  details: string[];
  /** As text, since a sum can pass 2^53. */
  quantity: string;
}

/** In points. */
const PAGES = { a4: [595.28, 841.89], letter: [612, 792] } satisfies Record<Paper, [number, number]>;
const MARGIN = 40;
const SIZE = 10;
const LEADING = 13;
const PADDING = 9;
const SKU_WIDTH = 120;
const LOGO = { width: 180, height: 56 };
const CAPTION = { size: 7.5 };

/** Starts on a new page, and numbers its own pages. */
export function drawList(sheet: Sheet, list: GoodsList, paper: Paper, brand: Brand = {}): void {
  new ListLayout(sheet, list, paper).draw(brand);
}

/**
 * Lays out all pages before it draws any, because each page's foot shows the number of pages. Drawing them and adding
 * the feet later would not do: a drawn page takes megabytes until it is flushed.
 */
class ListLayout {
  private readonly pages: (() => unknown)[][] = [[]];
  private readonly right: number;
  private readonly bottom: number;
  private readonly skuX: number;
  private readonly nameX: number;
  private readonly nameWidth: number;
  private y = MARGIN;
  /** The table that is being drawn, whose heads each new page repeats. */
  private table?: GoodsList['tables'][number];

  constructor(
    private readonly sheet: Sheet,
    private readonly list: GoodsList,
    private readonly paper: Paper,
  ) {
    this.right = PAGES[paper][0] - MARGIN;
    this.bottom = PAGES[paper][1] - MARGIN - 16;
    this.skuX = MARGIN + (list.ticks ? 24 : 0);
    this.nameX = this.skuX + SKU_WIDTH + 10;
    const digits = list.tables
      .flatMap(({ rows }) => rows)
      .reduce((most, row) => Math.max(most, row.quantity.length), 0);
    this.nameWidth = this.right - this.nameX - Math.max(50, sheet.widthOf('0', SIZE + 2) * digits) - 10;
  }

  draw(brand: Brand): void {
    const { facts, note, tables, footnote } = this.list;
    // The first page is added now, because the logo and the barcode are drawn at once. The barcode's height is known
    // only then.
    this.sheet.addPage(PAGES[this.paper]);
    this.addLetterhead(brand);
    this.addTitle();
    this.addFacts(facts);
    if (note) this.addNote(note);
    for (const table of tables) {
      this.table = undefined;
      this.makeRoom(100);
      this.table = table;
      this.addHeads();
      for (const row of table.rows) this.addRow(row);
      this.y += 14;
    }
    this.table = undefined;
    if (footnote) this.addNote(footnote);
    this.addFooter(brand);
    this.drawPages();
  }

  /** The name and the address to write to, with the logo to their right. */
  private addLetterhead({ name = '', mail_from = '', reply_to, logo }: Brand): void {
    const { sheet } = this;
    const width = this.right - MARGIN - LOGO.width - 14;
    if (logo) sheet.logo(logo, { x: this.right - LOGO.width, y: MARGIN, ...LOGO });
    for (const line of sheet.wrap(name, width, 15)) this.write(line, MARGIN, (this.y += 18), { size: 15, bold: true });
    for (const line of sheet.wrap(reply_to ?? senderAddress(mail_from) ?? '', width, SIZE))
      this.write(line, MARGIN, (this.y += 16), { size: SIZE });
    if (logo || this.y > MARGIN) this.y = Math.max(this.y, logo ? MARGIN + LOGO.height : 0) + 14;
  }

  private addFooter({ footer = '' }: Brand): void {
    const lines = footer.split('\n').flatMap((line) => this.sheet.wrap(line, this.right - MARGIN, SIZE));
    for (const line of lines) this.write(line, MARGIN, this.nextLine(), { size: SIZE });
  }

  private addTitle(): void {
    const { title, summary, name, warehouse, urgency = '', barcode } = this.list;
    const width = this.right - MARGIN;
    this.write(title, MARGIN, (this.y += 18), { size: 20, bold: true });
    this.write(summary, this.right, this.y, { size: SIZE, align: 'right' });
    if (warehouse || urgency) {
      this.write(warehouse ? `Warehouse ${warehouse}` : '', MARGIN, (this.y += 18), { size: SIZE, bold: true });
      this.write(urgency, this.right, this.y, { size: SIZE, bold: true, align: 'right' });
    }
    if (barcode !== undefined) {
      const box = { x: MARGIN, y: this.y + 16, width, height: 48 };
      if (!drawCode128(this.sheet.pdf, barcode, box)) {
        box.height = Buffer.byteLength(barcode) > 120 ? 170 : 90;
        drawQrCode(this.sheet.pdf, barcode, box);
      }
      this.y = box.y + box.height + 6;
      for (const line of this.sheet.wrap(name, width, 13)) {
        this.write(line, MARGIN + width / 2, (this.y += 17), { size: 13, bold: true, align: 'center' });
      }
    }
    this.y += 10;
  }

  private addFacts(columns: Fact[][]): void {
    const width = (this.right - MARGIN) / columns.length;
    const texts = columns.map((facts) =>
      facts.flatMap(({ caption, lines }) => [
        { text: caption.toUpperCase(), style: CAPTION },
        ...lines
          .flatMap((line) => this.sheet.wrap(line, width - 14, SIZE))
          .map((text) => ({ text, style: { size: SIZE } })),
      ]),
    );
    for (let index = 0; texts.some(({ length }) => index < length); index++) {
      this.nextLine();
      texts.forEach((lines, column) => {
        const line = lines[index];
        if (line) this.write(line.text, MARGIN + column * width, this.y, line.style);
      });
    }
    this.y += 10;
  }

  private addNote({ caption, lines }: Fact): void {
    const wrapped = lines.flatMap((line) => this.sheet.wrap(line, this.right - MARGIN - 12, SIZE));
    for (const [index, text] of [caption.toUpperCase(), ...wrapped].entries()) {
      this.nextLine();
      this.put((y) => this.sheet.pdf.rect(MARGIN, y - 10, 4, LEADING + 0.2).fill());
      this.write(text, MARGIN + 12, this.y, index === 0 ? CAPTION : { size: SIZE, bold: true });
    }
    this.y += 12;
  }

  private addHeads(): void {
    const style = { size: 9, bold: true };
    if (this.table?.heading) this.write(this.table.heading, MARGIN, (this.y += 20) - 6, { size: 12, bold: true });
    this.write('SKU', this.skuX, (this.y += 12), style);
    this.write('Item', this.nameX, this.y, style);
    this.write('Quantity', this.right, this.y, { ...style, align: 'right' });
    this.y += 6;
    this.put((y) => this.sheet.rule(MARGIN, this.right, y, 1));
  }

  private addRow({ sku, name, details, quantity }: Row): void {
    const skuLines = this.sheet.wrap(sku ?? '', SKU_WIDTH, SIZE);
    const nameLines = this.sheet.wrap(name, this.nameWidth, SIZE);
    const { lines: detailLines, step } = this.inColumns(details);
    const count = Math.max(skuLines.length, nameLines.length + detailLines.length, 1);
    // A row stays on one page, unless it is so tall that it would leave half of this one empty.
    this.makeRoom(Math.min(count * LEADING + PADDING, this.bottom / 2));

    if (this.list.ticks)
      this.put((y) =>
        this.sheet.pdf
          .rect(MARGIN, y + 5, 12, 12)
          .lineWidth(0.8)
          .stroke(),
      );
    for (let index = 0; index < count; index++) {
      const y = this.nextLine() + 2;
      this.write(skuLines[index] ?? '', this.skuX, y, { size: SIZE });
      this.write(nameLines[index] ?? '', this.nameX, y, { size: SIZE });
      detailLines[index - nameLines.length]?.forEach((text, column) =>
        this.write(text, this.nameX + 10 + column * step, y, { size: SIZE - 1 }),
      );
      if (index === 0) this.write(quantity, this.right, y, { size: SIZE + 2, bold: true, align: 'right' });
    }
    this.y += PADDING;
    this.put((y) => this.sheet.rule(MARGIN, this.right, y, 0.25));
  }

  /** Side by side where all are short, so that a SKU of 500 orders takes three pages and not nine. */
  private inColumns(details: string[]): { lines: string[][]; step: number } {
    const width = this.nameWidth - 10;
    const wrapped = details.flatMap((detail) => this.sheet.wrap(detail, width, SIZE - 1));
    const widest = wrapped.reduce((most, text) => Math.max(most, this.sheet.widthOf(text, SIZE - 1)), 0);
    const columns = wrapped.length > details.length ? 1 : Math.max(1, Math.min(3, Math.floor(width / (widest + 14))));
    const length = Math.ceil(wrapped.length / columns);
    return {
      lines: Array.from({ length }, (_, at) => wrapped.slice(at * columns, (at + 1) * columns)),
      step: width / columns,
    };
  }

  private drawPages(): void {
    const { sheet, pages } = this;
    const [name = '', more] = sheet.wrap(this.list.name, this.right - MARGIN - 110, 8);
    for (const [index, drawings] of pages.entries()) {
      if (index > 0) sheet.addPage(PAGES[this.paper]);
      for (const draw of drawings) draw();
      sheet.write(more ? `${name}…` : name, MARGIN, this.bottom + 20, { size: 8 });
      sheet.write(`Page ${index + 1} of ${pages.length}`, this.right, this.bottom + 20, { size: 8, align: 'right' });
      sheet.pdf.flushPages();
    }
  }

  private write(text: string, x: number, y: number, style: Style): void {
    if (text !== '') this.put(() => this.sheet.write(text, x, y, style));
  }

  /** Keeps `draw` for when its page is drawn. It is given the height that the layout has reached. */
  private put(draw: (y: number) => unknown): void {
    const { y } = this;
    this.pages.at(-1)?.push(() => draw(y));
  }

  /** Moves down one line, onto a new page if need be, and returns the line's baseline. */
  private nextLine(): number {
    this.makeRoom(LEADING);
    return (this.y += LEADING);
  }

  private makeRoom(height: number): void {
    if (this.y + height <= this.bottom) return;
    this.pages.push([]);
    this.y = MARGIN;
    if (this.table) this.addHeads();
  }
}
