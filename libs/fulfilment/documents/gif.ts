import omggif from 'omggif';

/** A bit for each pixel, set where it is dark: a label printer has no greys. Each row begins a new byte. */
export interface Bitmap {
  width: number;
  height: number;
  bits: Buffer;
  /** Up to the last column that has a dark pixel, rounded up to whole bytes. */
  inkWidth: number;
}

const MOST_CODES = 4096;
/** An interlaced picture has its rows in four passes: the first row of each, and its step. */
const PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;

export class DamagedGif extends Error {}

export function readGif(gif: Buffer): Bitmap {
  try {
    return decode(gif);
  } catch (cause) {
    throw new DamagedGif("The label's picture is damaged.", { cause });
  }
}

/** omggif reads the structure. Its own decoding, to RGBA, takes four times as long. */
function decode(gif: Buffer): Bitmap {
  const frame = new omggif.GifReader(gif).frameInfo(0);
  const { width, height, palette_offset, transparent_index } = frame;
  const isDark = Uint8Array.from({ length: 256 }, (_, colour) =>
    Number(colour !== transparent_index && (gif[Number(palette_offset) + colour * 3 + 1] ?? 255) < 128),
  );
  const pixels = unpack(gif, frame.data_offset, isDark, width * height);
  const rows = (frame.interlaced ? PASSES : ([[0, 1]] as const)).flatMap(([first, step]) =>
    Array.from({ length: Math.ceil((height - first) / step) }, (_, index) => first + index * step),
  );

  const rowBytes = Math.ceil(width / 8);
  const bits = Buffer.alloc(rowBytes * height);
  const view = new DataView(pixels.buffer);
  let inkBytes = 1;
  for (const [index, y] of rows.entries()) {
    for (let column = 0, at = index * width; column < rowBytes; column++, at += 8) {
      // Packs eight pixels into one byte. Each is a byte of 0 or 1, and the multiplication moves them all into the top
      // byte.
      let byte = Math.imul((view.getUint32(at) << 4) | view.getUint32(at + 4), 0x01020408) >>> 24;
      if (column === rowBytes - 1) byte &= 0xff << (rowBytes * 8 - width);
      bits[y * rowBytes + column] = byte;
      if (byte !== 0 && column >= inkBytes) inkBytes = column + 1;
    }
  }
  return { width, height, bits, inkWidth: Math.min(width, inkBytes * 8) };
}

/** GIF's LZW. Each code stands for a stretch that is already in the output, so it is copied from there. */
function unpack(gif: Buffer, offset: number, valueOf: Uint8Array, count: number): Uint8Array {
  const colourBits = gif.readUInt8(offset);
  const blocks: Buffer[] = [];
  for (let at = offset + 1, size; (size = gif.readUInt8(at)) > 0; at += size + 1)
    blocks.push(gif.subarray(at + 1, at + 1 + size));
  const codes = Buffer.concat([...blocks, Buffer.alloc(3)]);

  const output = new Uint8Array(count + MOST_CODES + 8);
  const [starts, lengths] = [new Int32Array(MOST_CODES), new Int32Array(MOST_CODES)];
  const clear = 1 << colourBits;
  let [next, codeBits, bit, end, lastLength] = [clear + 2, colourBits + 1, 0, 0, 0];
  while (end < count) {
    const code = (codes.readUInt32LE(bit >> 3) >>> (bit & 7)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (code === clear) {
      [next, codeBits, lastLength] = [clear + 2, colourBits + 1, 0];
      continue;
    }
    if (lastLength > 0 && next < MOST_CODES) {
      starts[next] = end - lastLength;
      lengths[next++] = lastLength + 1;
      if (next === 1 << codeBits && next < MOST_CODES) codeBits++;
    }
    if (code === clear + 1 || code >= next) throw new Error('The codes end before the pixels do.');
    lastLength = code < clear ? 1 : (lengths[code] as number);
    if (code < clear) output[end++] = valueOf[code] as number;
    else
      for (let from = starts[code] as number, to = end + lastLength; end < to;)
        output[end++] = output[from++] as number;
  }
  return output;
}
