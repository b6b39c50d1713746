import bwip from 'bwip-js/node';
import omggif from 'omggif';

const [WIDTH, HEIGHT] = [350, 200];

/** A picture in base64 that lies on its side and ends in white, as UPS's does, at a quarter of the size. */
export function labelGif(trackingNumber: string): string {
  const pixels = new Array<number>(WIDTH * HEIGHT).fill(0);
  const [{ sbs: widths }] = bwip.raw({ bcid: 'code128', text: trackingNumber }) as never as [{ sbs: number[] }];
  let x = 30;
  widths.forEach((width, index) => {
    for (let y = 40; index % 2 === 0 && y < 160; y++) pixels.fill(1, y * WIDTH + x, y * WIDTH + x + width);
    x += width;
  });
  for (let y = 0; y < HEIGHT; y++) pixels[y * WIDTH + 299] = 1;

  const file = Buffer.alloc(WIDTH * HEIGHT);
  const writer = new omggif.GifWriter(file, WIDTH, HEIGHT, { palette: [0xffffff, 0x000000] });
  writer.addFrame(0, 0, WIDTH, HEIGHT, pixels);
  return file.subarray(0, writer.end()).toString('base64');
}
