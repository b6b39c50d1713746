import { createHmac, hash } from 'node:crypto';

const BLOCK = 64;
const DIGEST = 32;
const LONGEST_SHORT_TEXT = 4096;
/** What one UTF-16 unit can take in UTF-8. */
const BYTES_A_UNIT = 3;

/**
 * HMAC-SHA256 (RFC 2104) in hex, under a key of at most 64 bytes. Each write signs three short texts, and for those two
 * plain hashes take half the time of `createHmac`, which sets up a native object for each.
 */
export function hmacWith(key: Buffer): (text: string) => string {
  const inner = beginningWith(key, 0x36, LONGEST_SHORT_TEXT * BYTES_A_UNIT);
  const outer = beginningWith(key, 0x5c, DIGEST);
  return (text) => {
    if (text.length > LONGEST_SHORT_TEXT) return createHmac('sha256', key).update(text).digest('hex');
    const end = BLOCK + inner.write(text, BLOCK);
    outer.write(hash('sha256', inner.subarray(0, end), 'binary'), BLOCK, 'binary');
    return hash('sha256', outer);
  };
}

/** The padded key, and room for what follows it. */
function beginningWith(key: Buffer, pad: number, room: number): Buffer {
  const bytes = Buffer.alloc(BLOCK + room, pad);
  key.forEach((byte, index) => (bytes[index] = byte ^ pad));
  return bytes;
}
