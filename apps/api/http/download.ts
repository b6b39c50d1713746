import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { finished } from 'node:stream/promises';
import { endWith, sendPiece } from './outgoing.ts';
import { PRIVATE } from './reply.ts';
import type { Exchange } from './route.ts';

const CHECK_EVERY_MS = 1000;

type Download = Pick<Exchange<unknown>, 'res' | 'reauthorize' | 'inTurn'>;

/** Streams a file to be saved. The status waits for the first piece, so an early failure gets an error status. */
export function sendDownload(
  { res, reauthorize, inTurn }: Download,
  pieces: AsyncIterator<string | Buffer>,
  { type, filename }: { type: string; filename: string },
): Promise<void> {
  const next = (): Promise<Buffer | undefined> =>
    inTurn(async () => {
      const piece = await pieces.next();
      if (piece.done) return undefined;
      return typeof piece.value === 'string' ? Buffer.from(piece.value) : piece.value;
    });
  const headers = { 'Content-Type': type, 'Content-Disposition': `attachment; filename="${filename}"` };
  return whileAuthorized(res, reauthorize, async () => {
    let piece = await next();
    res.writeHead(200, { ...PRIVATE, ...headers });
    for (; piece; piece = await next()) await sendPiece(res, piece);
    res.end();
  });
}

/** Sends a file that is made whole, which may take a while. */
export function sendFile(
  { res, reauthorize }: Omit<Download, 'inTurn'>,
  make: () => Promise<{ file: Buffer; headers: OutgoingHttpHeaders }>,
): Promise<void> {
  return whileAuthorized(res, reauthorize, async () => {
    const { file, headers } = await make();
    res.writeHead(200, { ...PRIVATE, ...headers, 'Content-Length': file.length });
    endWith(res, file);
  });
}

/**
 * Runs `send`, and checks the caller every second. If the caller loses access, the connection is broken and not ended,
 * so that a partial file cannot pass for a whole one.
 */
async function whileAuthorized(
  res: ServerResponse,
  reauthorize: Download['reauthorize'],
  send: () => Promise<void>,
): Promise<void> {
  const timer = setInterval(() => void reauthorize().catch(() => res.destroy()), CHECK_EVERY_MS);
  try {
    await send();
    await finished(res).catch(() => undefined);
  } finally {
    clearInterval(timer);
  }
}
