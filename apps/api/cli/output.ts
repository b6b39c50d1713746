import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { SetupError } from '../setup-error.ts';

/**
 * Writes `text` to `file`, which only its owner can read, or else to standard output. Returns false if the reader
 * closed the pipe early, as `head` does.
 */
export async function writeOutput(text: AsyncIterable<string | Buffer>, file?: string): Promise<boolean> {
  try {
    if (file === undefined) await pipeline(text, process.stdout, { end: false });
    else await pipeline(text, createWriteStream(file, { mode: 0o600 }));
    return true;
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return false;
    if (syscall !== 'open' && syscall !== 'write') throw error;
    throw new SetupError(
      `Cannot write ${file ?? 'the output'} (${message}). Check the path, and that the disk has room.`,
    );
  }
}

/** Replaces control characters, so that text from a customer or a file cannot control the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
