import bwip from 'bwip-js/node';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Three dots of a 203 dpi label printer, in points. Narrower bars scan badly. */
const BAR = (3 * 72) / 203;
/** Code 128 wants ten bars' width of white on each side. */
const QUIET_BARS = 10;

/** Draws Code 128 in the middle of the box, if it can hold the text and fits. */
export function drawCode128(pdf: PDFKit.PDFDocument, text: string, box: Box): boolean {
  if (!/^[ -~]{1,80}$/.test(text)) return false;
  const [{ sbs: widths }] = bwip.raw({ bcid: 'code128', text }) as [{ sbs: number[]; bbs: number[]; bhs: number[] }];
  const total = widths.reduce((sum, width) => sum + width, 0);
  if ((total + 2 * QUIET_BARS) * BAR > box.width) return false;

  // Starting on a whole bar keeps every edge on a printer's dot.
  let x = Math.round((box.x + (box.width - total * BAR) / 2) / BAR) * BAR;
  widths.forEach((width, index) => {
    if (index % 2 === 0) pdf.rect(x, box.y, width * BAR, box.height);
    x += width * BAR;
  });
  pdf.fill();
  return true;
}

/** Draws a QR code, as tall as the box, in its middle. It holds any script, as UTF-8. */
export function drawQrCode(pdf: PDFKit.PDFDocument, text: string, box: Box): void {
  const [{ pixs: dots, pixx: side }] = bwip.raw({ bcid: 'qrcode', text }) as [
    { pixs: number[]; pixx: number; pixy: number; height: number; width: number },
  ];
  const dot = box.height / side;
  const left = box.x + (box.width - box.height) / 2;
  dots.forEach((dark, index) => {
    if (dark) pdf.rect(left + (index % side) * dot, box.y + Math.floor(index / side) * dot, dot, dot);
  });
  pdf.fill();
}
