import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { limits } from './limits.ts';
import { fileTooLarge } from './unreadable-file.ts';

/**
 * Saves a stream to a temporary file, because an import reads it more than once. The file holds personal data, so it is
 * unlinked before a byte is written. The system then frees it after `work`, or when the process dies.
 */
export async function withSpooled<Result>(
  { chunks, size }: { chunks: AsyncIterable<Buffer>; size?: number },
  work: (file: FileHandle, digest: string) => Promise<Result>,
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
  const path = join(tmpdir(), `waybill-import-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  try {
    await unlink(path);
    await writeFile(file, counted());
    return await work(file, digest.digest('hex'));
  } finally {
    await file.close();
  }
}
