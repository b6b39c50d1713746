import type { ServerResponse } from 'node:http';
import { endWith, sendPiece } from './outgoing.ts';
import { PRIVATE, sendJson } from './reply.ts';

const START = '{"data":[';
const END = '],"next_cursor":null}';

/**
 * Sends a list of `length` items that may not fit in memory, one part at a time. Every part is taken from `parts` even
 * after the client has left, because taking a part is what runs its commands.
 */
export async function sendList<Item>(
  res: ServerResponse,
  length: number,
  parts: AsyncIterable<Item[]>,
  present: (item: Item) => object,
): Promise<void> {
  let taken = 0;
  for await (const items of parts) {
    const json = (taken === 0 ? START : ',') + JSON.stringify(items.map(present)).slice(1, -1);
    if (items.length === length) return sendJson(res, 200, json + END);
    if (taken === 0) res.writeHead(200, { 'Content-Type': 'application/json; charset=utf-8', ...PRIVATE });
    taken += items.length;
    await sendPiece(res, Buffer.from(json));
  }
  if (taken === 0) sendJson(res, 200, START + END);
  else endWith(res, END);
}
