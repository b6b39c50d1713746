import { createHash } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { limits } from './limits.ts';
import { fileTooLarge } from './open-order-file.ts';

/** A file is read more than once, so a stream is first saved in a private folder, which is removed after `work`. */
export async function withSpooled<Result>(
  { chunks, size }: { chunks: AsyncIterable<Buffer>; size?: number },
  work: (path: string, digest: string) => Promise<Result>,
): Promise<Result> {
  if (size !== undefined && size > limits.fileBytes) throw fileTooLarge();
  const digest = createHash('sha256');
  async function* counted(): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of chunks) {
      if ((bytes += chunk.length) > limits.fileBytes) throw fileTooLarge();
      digest.update(chunk);
      yield chunk;
    }
  }
  const folder = await mkdtemp(join(tmpdir(), 'waybill-import-'));
  try {
    await writeFile(join(folder, 'orders'), counted());
    return await work(join(folder, 'orders'), digest.digest('hex'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
