import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { PRIVATE } from './reply.ts';

/** Streams a file to be saved. The status waits for the first piece, so that an early failure still gets its own. */
export async function sendDownload(
  res: ServerResponse,
  pieces: AsyncGenerator<string>,
  { type, filename }: { type: string; filename: string },
): Promise<void> {
  const first = await pieces.next();
  res.writeHead(200, { ...PRIVATE, 'Content-Type': type, 'Content-Disposition': `attachment; filename="${filename}"` });
  if (!first.done) res.write(first.value);
  await pipeline(pieces, res).catch((error: unknown) => {
    // A client that leaves early is no failure of ours.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
