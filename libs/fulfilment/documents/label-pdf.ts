import type { CarrierLabel, LabelText } from '../carriers/carrier.ts';
import { type Box, drawCode128 } from './barcode.ts';
import { drawLabelImage } from './label-image.ts';
import type { Sheet, Style } from './sheet.ts';

/** Four by six inches. */
const PAGE: [number, number] = [288, 432];
const LEFT = 14;
const RIGHT = PAGE[0] - LEFT;
const WIDTH = RIGHT - LEFT;

/** A label that Waybill must draw, being text or GIFs. `collect` is the cash on delivery, with its currency. */
export interface Label {
  tracking_numbers: string[];
  document: Exclude<CarrierLabel['document'], { format: 'pdf' | 'zpl' }>;
  collect?: string;
}

type DrawParcel = (parcel: number, trackingNumber: string) => void;

/** One page for each parcel. */
export function drawLabel(sheet: Sheet, { tracking_numbers, document, collect }: Label): void {
  const draw: DrawParcel =
    document.format === 'text'
      ? ownLabel(sheet, document, collect)
      : (parcel) => drawLabelImage(sheet.pdf, Buffer.from(document.images[parcel] ?? '', 'base64'));
  for (const [parcel, number] of tracking_numbers.entries()) {
    sheet.addPage(PAGE);
    draw(parcel, number);
    sheet.pdf.flushPages();
  }
}

function ownLabel(sheet: Sheet, label: LabelText, collect?: string): DrawParcel {
  const caption = { size: 6.5 };
  const band = (y: number, height: number): Box => ({ x: LEFT, y, width: WIDTH, height });
  const phone = label.phone ? [`Tel. ${label.phone}`] : [];
  const writeSender = fitted(sheet, label.sender, band(49, 56), { size: 8.5 });
  const writeRecipient = fitted(sheet, [...label.recipient, ...phone], band(123, collect ? 110 : 146), {
    size: 15,
    bold: true,
  });
  const writeReference = fitted(sheet, [label.order_reference], { ...band(287, 26), width: WIDTH - 80 }, { size: 12 });

  const writeAmount = fitted(
    sheet,
    collect ? [collect] : [],
    { ...band(243, 24), x: LEFT + 92, width: WIDTH - 96 },
    { size: 17, bold: true },
  );

  return (parcel, trackingNumber) => {
    sheet.write('OWN DELIVERY', LEFT, 27, { size: 12, bold: true });
    sheet.write(`Parcel ${parcel + 1} of ${label.weights.length}`, RIGHT, 27, { size: 10, align: 'right' });
    sheet.rule(LEFT, RIGHT, 35, 1.5);

    if (label.sender.length > 0) sheet.write('FROM', LEFT, 46, caption);
    writeSender();
    sheet.rule(LEFT, RIGHT, 109, 0.5);

    sheet.write('TO', LEFT, 120, caption);
    writeRecipient();
    // On one parcel only, or it would be collected for each.
    if (collect && parcel === 0) {
      sheet.pdf
        .rect(LEFT + 1, 238, WIDTH - 2, 31)
        .lineWidth(2)
        .stroke();
      sheet.write('COLLECT', LEFT + 8, 254, { size: 13, bold: true });
      sheet.write('cash on delivery', LEFT + 8, 263, { size: 7 });
      writeAmount();
    }
    sheet.rule(LEFT, RIGHT, 274, 0.5);

    sheet.write('ORDER', LEFT, 285, caption);
    writeReference();
    sheet.write('WEIGHT', RIGHT, 285, { ...caption, align: 'right' });
    sheet.write(label.weights[parcel] ?? '', RIGHT, 299, { size: 12, align: 'right' });
    sheet.rule(LEFT, RIGHT, 317, 1.5);

    drawCode128(sheet.pdf, trackingNumber, band(328, 72));
    sheet.write(trackingNumber, PAGE[0] / 2, 416, { size: 13, bold: true, align: 'center' });
  };
}

/** Shrinks the text until all of it is inside the box: a label with small print arrives, and a cut one may not. */
function fitted(sheet: Sheet, paragraphs: string[], box: Box, { size, bold }: Style): () => void {
  // A line that runs over is indented, so that it is not taken for the next part of the address.
  const lines = paragraphs.flatMap((paragraph) =>
    sheet.wrap(paragraph, box.width - size, size).map((text, index) => ({ text, x: box.x + (index > 0 ? size : 0) })),
  );
  if (lines.length * size * 1.2 > box.height) return fitted(sheet, paragraphs, box, { size: size * 0.93, bold });
  const style = { size, bold: bold && size >= 9 };
  return () => lines.forEach(({ text, x }, index) => sheet.write(text, x, box.y + size * (1 + 1.2 * index), style));
}
