import { MAIN_WAREHOUSE, carrierOf, type OrderRecord, shopOf } from '#orders';
import { keys } from './keys.ts';
import { phonesIn } from './phone.ts';
import { spellingsOf, wordsIn } from './spelling.ts';

const SEARCHED_LINES = 50;

/** All that an order is found by. */
export function searchWords(record: OrderRecord): string[] {
  const { reference, customer, shipping_address, shipping_method, lines } = record.contents;
  const { shop_number, billing_address, tags = [], comments = [] } = record.contents;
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
  const shop = shopOf(record);
  if (shop) words.add(keys.shop(shop));
  for (const tag of tags) words.add(keys.tag(tag));
  for (const name of warehousesOf(record)) words.add(keys.warehouse(name));
  for (const word of carrierWords(record)) words.add(word);
  return [...words];
}

/** 0.1.0 and 0.2.0 indexed neither an order's shop nor its carriers. */
export const isLaterWord = (word: string): boolean =>
  word.startsWith(keys.shop('')) || word.startsWith(keys.carrier(''));

/**
 * How a write changes the search index. With `adds`, `list` has only the new words. Without it, `list` replaces all the
 * order's words. Undefined when nothing changes.
 */
export function changedWords(
  before: OrderRecord | undefined,
  after: OrderRecord,
): { list: string[]; adds?: true } | undefined {
  if (
    before?.contents !== after.contents ||
    shopOf(before) !== shopOf(after) ||
    String(warehousesOf(before)) !== String(warehousesOf(after))
  )
    return { list: searchWords(after) };
  const codes = addedTo(codesOf(before), codesOf(after));
  const carriers = addedTo(carrierWords(before), carrierWords(after));
  if (!codes || !carriers) return { list: searchWords(after) };
  const list = [...codes.flatMap(wordsOfCode), ...carriers];
  return list.length > 0 ? { list, adds: true } : undefined;
}

/** The items that `later` adds to `earlier`, or undefined if it also lacks one of them. */
function addedTo(earlier: string[], later: string[]): string[] | undefined {
  if (earlier.length === 0) return later;
  const added = new Set(later);
  if (!earlier.every((one) => added.has(one))) return undefined;
  for (const one of earlier) added.delete(one);
  return [...added];
}

function carrierWords({ id, progress }: OrderRecord): string[] {
  const carriers = progress.shipments.map((shipment) => carrierOf(id, shipment));
  return carriers.filter((carrier) => carrier !== null).map(keys.carrier);
}

const wordsOfText = (text: string): string[] => spellingsOf(text).flatMap(wordsIn);
const wordsOfCode = (code: string): string[] => [...wordsOfText(code), keys.code(code)];

/** Its payments' and refunds' references, and its tracking numbers. */
function codesOf({ progress: { payments = [], refunds = [], shipments, returns = [] } }: OrderRecord): string[] {
  const codes: string[] = [];
  for (const { reference } of [...payments, ...refunds]) if (reference !== undefined) codes.push(reference);
  for (const { own_tracking, labels = [] } of shipments) {
    if (own_tracking) codes.push(own_tracking.tracking_number);
    for (const { tracking_numbers } of labels) codes.push(...tracking_numbers);
  }
  for (const { label } of returns) codes.push(...(label?.tracking_numbers ?? []));
  return codes;
}

/** The warehouses, other than `main`, that the order ships from, takes returns at, or has goods waiting for. */
function warehousesOf({ contents, progress }: OrderRecord): string[] {
  const names = new Set<string>();
  const add = ({ warehouse = MAIN_WAREHOUSE }: { warehouse?: string }): unknown =>
    warehouse !== MAIN_WAREHOUSE && names.add(warehouse);
  progress.shipments.forEach(add);
  progress.returns?.forEach(add);
  if (!progress.finished) for (const waiting of [[contents], contents.lines, contents.routes]) waiting?.forEach(add);
  return [...names];
}
