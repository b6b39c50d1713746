import type { OrderRecord } from '#orders';
import { keys } from './keys.ts';
import { phonesIn } from './phone.ts';
import { spellingsOf, wordsIn } from './spelling.ts';

const SEARCHED_LINES = 50;

/** All that an order is found by. */
export function searchWords(record: OrderRecord): string[] {
  const { reference, customer, shipping_address, shipping_method, lines } = record.contents;
  const { shop, shop_number, billing_address, tags = [], comments = [] } = record.contents;
  const texts = [
    reference,
    shop_number,
    ...tags,
    ...comments,
    ...Object.values<string>(billing_address ?? {}),
    ...Object.values<string>(customer ?? {}),
    ...Object.values<string>(shipping_address ?? {}),
    ...lines.slice(0, SEARCHED_LINES).flatMap(({ sku, name }) => [sku, name]),
  ];
  const words = new Set([...wordsOfText(texts.join(' ')), ...codesOf(record).flatMap(wordsOfCode)]);
  // An order without a reference goes by the end of its id.
  words.add(reference ? keys.reference(reference) : keys.code(record.id.slice(-8)));
  for (const { forms } of phonesIn(customer?.phone ?? '')) for (const form of forms) words.add(keys.phone(form));
  if (shipping_method) words.add(keys.shippingMethod(shipping_method));
  if (customer?.email) words.add(keys.email(customer.email));
  if (shop_number) words.add(keys.reference(shop_number));
  if (shop) words.add(keys.shop(shop));
  for (const tag of tags) words.add(keys.tag(tag));
  for (const name of warehousesOf(record)) words.add(keys.warehouse(name));
  return [...words];
}

/** The words that a write adds or, when some may have to go, all of them. Nothing when they stay as they are. */
export function changedWords(
  before: OrderRecord | undefined,
  after: OrderRecord,
): { list: string[]; adds?: true } | undefined {
  if (before?.contents !== after.contents || String(warehousesOf(before)) !== String(warehousesOf(after)))
    return { list: searchWords(after) };
  const [earlier, codes] = [codesOf(before), new Set(codesOf(after))];
  if (!earlier.every((code) => codes.has(code))) return { list: searchWords(after) };
  for (const code of earlier) codes.delete(code);
  return codes.size > 0 ? { list: [...codes].flatMap(wordsOfCode), adds: true } : undefined;
}

const wordsOfText = (text: string): string[] => spellingsOf(text).flatMap(wordsIn);
const wordsOfCode = (code: string): string[] => [...wordsOfText(code), keys.code(code)];

/** Its payments' and refunds' references, and its tracking numbers. */
function codesOf({ progress: { payments = [], refunds = [], shipments } }: OrderRecord): string[] {
  const codes: string[] = [];
  for (const { reference } of [...payments, ...refunds]) if (reference !== undefined) codes.push(reference);
  for (const { own_tracking, labels = [] } of shipments) {
    if (own_tracking) codes.push(own_tracking.tracking_number);
    for (const { tracking_numbers } of labels) codes.push(...tracking_numbers);
  }
  return codes;
}

/** Those but `main` that it ships from, or has goods waiting for. */
function warehousesOf({ contents, progress }: OrderRecord): string[] {
  const waiting = progress.finished ? [] : [contents, ...contents.lines, ...(contents.routes ?? [])];
  const names = new Set<string>();
  for (const { warehouse } of [...progress.shipments, ...waiting]) if (warehouse) names.add(warehouse);
  return [...names];
}
