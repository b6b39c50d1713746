import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { SetupError } from '../setup-error.ts';

/**
 * Writes to a file that only its owner can read, or else to standard output, no faster than it is taken. Returns false
 * when the reader has left early, as `head` does.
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

/** What a customer typed or a file holds must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
