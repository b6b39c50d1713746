import { hash } from 'node:crypto';
import type { Key } from './keyring.ts';

/** The format of the events that this release writes: their columns, their data and what is signed. */
export const EVENT_FORMAT = 1;

/** Times are RFC 3339 in UTC with milliseconds. */
interface Envelope {
  format: number;
  id: string;
  order_id: string;
  seq: number;
  version: number;
  type: string;
  occurred_at: string;
  recorded_at: string;
  actor: string;
  request_id: string | null;
  trace?: string | null;
}

/** `data` is the stored JSON text, and the digest is in hex. */
interface Content {
  personal_digest: string | null;
  data: string;
}

/** Signs the event together with `previous`, the signature before it, and so covers every earlier event too. */
export function signEvent(key: Key, event: Envelope, content: Content, previous: string | null): string {
  const { format, id, order_id, seq, version, type, occurred_at, recorded_at, actor, request_id } = event;
  const fields = [format, id, order_id, seq, version, type, occurred_at, recorded_at, actor, request_id];
  if (typeof event.trace === 'string') fields.push(event.trace);
  fields.push(content.personal_digest, previous);
  return key.sign('event', JSON.stringify(fields) + content.data);
}

export function personalDigest(salt: string, personal: string): string {
  return hash('sha256', salt + personal);
}
