import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

export interface PdfPage {
  /** In points. */
  size: [number, number];
  /** With every run of white space as one space. */
  text: string;
  barcodes: { format: string; text: string }[];
}

// Left alone, the scanner would fetch its WebAssembly from a CDN.
const wasm = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });
let library: Promise<PDFiumLibrary> | undefined;

/** Reads a PDF as a viewer does, and scans its first pages at a label printer's 203 dpi. */
export async function readPdf(file: Uint8Array, { scan = 1 } = {}): Promise<PdfPage[]> {
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(file);
  const pages: PdfPage[] = [];
  for (const page of document.pages()) {
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const text = page.getText().replace(/\s+/g, ' ').trim();
    let barcodes: PdfPage['barcodes'] = [];
    if (pages.length < scan) {
      const { data, width, height } = await page.render({ scale: 203 / 72, render: 'bitmap' });
      // Left alone, it also scans a picture a third the size, where bars blur and are now and then misread.
      const found = await readBarcodes({ data, width, height } as never, {
        formats: ['Code128', 'QRCode'],
        tryDownscale: false,
        tryInvert: false,
      });
      barcodes = found.map(({ format, text }) => ({ format, text }));
    }
    pages.push({ size: [Math.round(originalWidth), Math.round(originalHeight)], text, barcodes });
  }
  document.destroy();
  return pages;
}
