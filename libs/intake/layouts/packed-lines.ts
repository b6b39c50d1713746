import {
  BadValue,
  compact,
  fractionOf,
  optionsOf,
  parseMoney,
  parseWhole,
  priceLine,
  type ShopLine,
  wooName,
} from '#shops';

type Item = Record<string, unknown>;

/** The keys that the plugins write for every line. Any other key is an option, such as `pa_size`. */
const NO_OPTION =
  /^((product_|variation_|item_|order_item_)?(id|name|sku|type)|quantity|qty|price|cost|(line_)?(sub_?)?total(_tax)?|(line_)?tax(es|_\w+)?|refunded(_\w+)?|meta(_data)?)$/;

/**
 * The lines that WooCommerce's export plugins pack into one cell, either as a JSON list or as
 * `name:Mug|quantity:2|total:9.00`, with `;` between lines. A program wrote these, so the decimal mark is a point.
 */
export function unpackLines(text: string, currency: string): ShopLine[] {
  if (text === '') return [];
  const items = text.startsWith('[')
    ? parseList(text)
    : text.split(/(?<!\\);(?=(?:id|name|product_name):)/).map(parsePairs);
  return items.map((item) => lineOf(item, currency));
}

/** The sum of a list of refunds, such as `amount:40|reason:Late;amount:5|reason:Dent`, or nothing for other text. */
export function refundIn(text: string, currency: string): number | undefined {
  const amounts = text.startsWith('[')
    ? parseList(text).map(({ amount, total }) => String(amount ?? total))
    : [...text.matchAll(/(?:^|(?<!\\)[|;])amount:([^|;]*)/g)].map(([, amount = '']) => amount);
  if (amounts.length === 0 && !text.startsWith('[')) return undefined;
  return amounts.reduce((sum, amount) => sum + Math.abs(parseMoney(amount, currency, { round: true })), 0);
}

function parseList(text: string): Item[] {
  try {
    return (JSON.parse(text) as (Item | null)[]).map((item) => item ?? {});
  } catch {
    throw new BadValue('is not a valid JSON list');
  }
}

function parsePairs(text: string): Item {
  // A bar in a product's name is not always escaped, so only one that a lower-case key follows ends a name.
  const pairs = text
    .split(/(?<!\\)\|(?=[a-z_][a-z\d_-]{0,60}:)/)
    .flatMap((pair) => (/^(product_)?name:/.test(pair) ? pair : pair.split(/(?<!\\)\|(?=[^\s|:][^|:]{0,100}:)/)))
    .map((pair) => {
      const colon = pair.indexOf(':');
      return [pair.slice(0, colon), pair.slice(colon + 1).replace(/\\([|;:,=])/g, '$1')] as const;
    });
  const meta_data = pairs.flatMap(([key, value]) => {
    if (key !== 'meta')
      return NO_OPTION.test(key) ? [] : { key: key === 'product_option_name' ? 'Variant' : key, value };
    return value
      .split(/,(?=[^,=]{1,60}=)/)
      .map((one) => /^(?<key>[^=:]*)[=:](?<value>.*)$/s.exec(one)?.groups ?? { key: 'Variant', value: one });
  });
  return { ...Object.fromEntries(pairs.reverse()), meta_data };
}

/** A line's metadata, which is either WooCommerce's list of `{key, value}` or a plain object. */
function metadataIn({ meta, meta_data = meta }: Item): [string | undefined, string | undefined][] {
  const textOf = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  const pairs: unknown[][] = Array.isArray(meta_data)
    ? (meta_data as (Item | undefined)[]).map((one) => [one?.key, one?.value])
    : Object.entries(typeof meta_data === 'object' ? { ...meta_data } : {});
  return pairs.map(([key, value]) => [textOf(key), textOf(value)]);
}

function lineOf(item: Item, currency: string): ShopLine {
  const [name, sku, count, total, subtotal, tax, id] = [
    item.name ?? item.product_name,
    item.sku,
    item.quantity,
    item.total,
    item.sub_total ?? item.subtotal,
    item.total_tax ?? item.tax,
    // `id` is surely the line's only if there is a `product_id` too. Otherwise it may be the product's.
    'product_id' in item && item.id,
  ].map((value) =>
    typeof value === 'number' || (typeof value === 'string' && value !== '') ? String(value) : undefined,
  );
  if (name === undefined || count === undefined || total === undefined) {
    throw new BadValue('lacks the name, quantity or total of a line');
  }
  const amount = (value: string): number => parseMoney(value, currency, { round: true });
  const fraction = fractionOf(count);
  const quantity = fraction ? 1 : parseWhole(count);
  const priced = priceLine(quantity, amount(subtotal ?? total), amount(total));
  const metadata = metadataIn(item);
  const fields = {
    ...Object.fromEntries(metadata.map(([key = '', value]) => [key, value])),
    id,
    product_id: item.product_id as string,
  };
  const more = compact({ sku, options: optionsOf(metadata), tax: tax === undefined ? undefined : amount(tax) });
  return {
    name: `${fraction ? `${fraction} × ` : ''}${wooName(name)}`,
    quantity,
    ...priced,
    ...more,
    item: { id, fields },
  };
}
