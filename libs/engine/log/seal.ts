import { hash } from 'node:crypto';
import type { Key, Keyring } from './keyring.ts';

// A row's seal has two parts, in hex. The first proves that the event with the signature `head` is the order's last.
// The second covers all that the row says. Rows of format 1 have only the first.

const HEAD_PART = 64;
const ROW_PART = 32;

/** An order's two parts as JSON, and the SHA-256 of both together, in hex. */
export interface RowText {
  contents: string;
  progress: string;
  digest: string;
}

export function rowText(row: { contents: object; progress: object }): RowText {
  const [contents, progress] = [JSON.stringify(row.contents), JSON.stringify(row.progress)];
  return { contents, progress, digest: hash('sha256', contents + progress) };
}

function rowPart(key: Key, head: string, id: string, { digest }: RowText): string {
  return key.sign('seal', `${id} ${head} ${digest}`).slice(0, ROW_PART);
}

export function seal(key: Key, head: string, id: string, text: RowText): string {
  return key.sign('seal', head) + rowPart(key, head, id, text);
}

export function sealsHead({ all }: Keyring, stored: string, head: string): boolean {
  return all.some((key) => key.sign('seal', head) === stored.slice(0, HEAD_PART));
}

export function sealsRow({ all }: Keyring, stored: string, head: string, id: string, text: RowText): boolean {
  return all.some((key) => rowPart(key, head, id, text) === stored.slice(HEAD_PART));
}
