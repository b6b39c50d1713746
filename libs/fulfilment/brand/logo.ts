import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';

/** Every mail carries the file, and drawing it takes four bytes for each pixel. */
export const logoLimits = { kilobytes: 256, pixels: 1500 };

export type LogoFault = 'not_a_logo' | 'logo_too_large' | 'logo_too_many_pixels' | 'logo_damaged';

const DATA_URL = /^data:image\/[\w.+-]+;base64,([A-Za-z\d+/]+={0,2})$/;

/**
 * The file in a `data:` URL. Its first bytes decide its type, because a browser takes the URL's type from the file's
 * name.
 */
export function logoFile(logo: string): { content: Buffer; type?: 'png' | 'jpeg' } {
  const content = Buffer.from(DATA_URL.exec(logo)?.[1] ?? '', 'base64');
  const start = content.toString('latin1', 0, 4);
  return { content, type: start === '\x89PNG' ? 'png' : start.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined };
}

/** What is wrong with a logo. It decodes the whole picture, so that a logo that was accepted can always be drawn. */
export function logoFaults(logo: string): LogoFault[] {
  const { content, type } = logoFile(logo);
  const isLarge = content.length > logoLimits.kilobytes * 1024;
  const faults: LogoFault[] = isLarge ? ['logo_too_large'] : [];
  if (!type) return ['not_a_logo', ...faults];
  const fits = (...sides: number[]): boolean => Math.max(...sides) <= logoLimits.pixels;
  try {
    if (type === 'png' && !fits(content.readUInt32BE(16), content.readUInt32BE(20)))
      return [...faults, 'logo_too_many_pixels'];
    if (isLarge) return faults;
    const { width, height } =
      type === 'png'
        ? PNG.sync.read(content)
        : jpeg.decode(content, { tolerantDecoding: false, maxResolutionInMP: logoLimits.pixels ** 2 / 1e6 });
    if (width * height === 0) return ['logo_damaged'];
    return fits(width, height) ? [] : ['logo_too_many_pixels'];
  } catch (error) {
    return [...faults, String(error).includes('maxResolutionInMP') ? 'logo_too_many_pixels' : 'logo_damaged'];
  }
}

/** PDFKit garbles PNGs that have fewer than 8 bits a pixel and are transparent or interlaced, so it gets a plain one. */
export function drawableLogo(logo: string): Buffer {
  const { content, type } = logoFile(logo);
  return type === 'png' ? PNG.sync.write(PNG.sync.read(content), { filterType: 0, deflateLevel: 1 }) : content;
}
