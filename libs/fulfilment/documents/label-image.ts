import omggif from 'omggif';

/** Fills the page with a carrier's GIF. UPS sends it lying on its side, with an inch of white after its foot. */
export function drawLabelImage(pdf: PDFKit.PDFDocument, gif: Buffer): void {
  const { width, height, greys, inkWidth } = decode(gif);
  const { page } = pdf;
  const onItsSide = width > height;
  const scale = onItsSide
    ? Math.min(page.width / height, page.height / inkWidth)
    : Math.min(page.width / width, page.height / height);

  // PDFKit reads only PNG and JPEG, so the pixels go in as a PDF image of their own.
  const image = pdf.ref({
    Type: 'XObject',
    Subtype: 'Image',
    Width: width,
    Height: height,
    ColorSpace: 'DeviceGray',
    BitsPerComponent: 8,
  });
  image.end(greys);
  (page.xobjects as Record<string, unknown>).Label = image;

  pdf.save();
  if (onItsSide) pdf.translate(page.width, 0).rotate(90);
  pdf.transform(width * scale, 0, 0, -height * scale, 0, height * scale);
  pdf.addContent('/Label Do').restore();
}

function decode(gif: Buffer): { width: number; height: number; greys: Buffer; inkWidth: number } {
  const reader = new omggif.GifReader(gif);
  const { width, height } = reader;
  // Transparent pixels are not written, so they stay white.
  const rgba = Buffer.alloc(width * height * 4, 255);
  reader.decodeAndBlitFrameRGBA(0, rgba);

  const greys = Buffer.alloc(width * height);
  let inkWidth = 1;
  for (let pixel = 0; pixel < greys.length; pixel++) {
    const green = rgba[pixel * 4 + 1] ?? 255;
    greys[pixel] = green;
    if (green < 128) inkWidth = Math.max(inkWidth, (pixel % width) + 1);
  }
  return { width, height, greys, inkWidth };
}
