import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';

/** Shopify's export has 79 columns, of which an order fills about a third. */
const UNREAD_COLUMNS = 54;
const decimal = (cents: number): string => (cents / 100).toFixed(2);

/** The body that places order number `index`, with one to three lines. */
export function orderNumber(index: number) {
  const name = `Customer ${index}`;
  const lines = Array.from({ length: 1 + (index % 3) }, (_, line) => {
    const product = (index * 7 + line * 13) % 500;
    return {
      sku: `SKU-${product}`,
      name: `Stoneware mug, pattern ${product}`,
      quantity: 1 + line,
      unit_price: 995 + product,
    };
  });
  return {
    reference: `#${1001 + index}`,
    currency: 'USD',
    customer: { name, email: `customer${index}@example.com` },
    shipping_address: {
      name,
      line1: `${index} Main Street`,
      city: 'Boston',
      region: 'MA',
      postal_code: '02134',
      country: 'US',
    },
    lines,
    shipping: 500,
  };
}

/** Writes the first `count` orders as Shopify exports them. */
export function writeExport(path: string, count: number, fulfilled: boolean): Promise<void> {
  const unread = Object.fromEntries(Array.from({ length: UNREAD_COLUMNS }, (_, column) => [`Other ${column}`, '']));
  function* rows(): Generator<object> {
    for (let index = 0; index < count; index++) {
      const { reference, currency, customer, shipping_address: to, lines, shipping } = orderNumber(index);
      const subtotal = lines.reduce((sum, line) => sum + line.quantity * line.unit_price, 0);
      const time = `${new Date(Date.UTC(2024, 0, 1, 0, index)).toISOString().slice(0, 19).replace('T', ' ')} -0500`;
      const own = {
        Id: 5_500_000_000_001 + index,
        Email: customer.email,
        Currency: currency,
        'Financial Status': fulfilled ? 'paid' : 'pending',
        'Paid at': fulfilled ? time : '',
        'Fulfillment Status': fulfilled ? 'fulfilled' : 'unfulfilled',
        'Fulfilled at': fulfilled ? time : '',
        Subtotal: decimal(subtotal),
        Shipping: decimal(shipping),
        Taxes: '0.00',
        Total: decimal(subtotal + shipping),
        'Billing Name': customer.name,
        'Shipping Name': to.name,
        'Shipping Address1': to.line1,
        'Shipping City': to.city,
        'Shipping Province': to.region,
        'Shipping Zip': `'${to.postal_code}`,
        'Shipping Country': to.country,
        ...unread,
      };
      for (const [at, { sku, name, quantity, unit_price }] of lines.entries()) {
        yield {
          Name: reference,
          'Created at': time,
          'Lineitem sku': sku,
          'Lineitem name': name,
          'Lineitem quantity': quantity,
          'Lineitem price': decimal(unit_price),
          'Lineitem discount': '0.00',
          ...(at === 0 && own),
        };
      }
    }
  }
  return pipeline(rows(), stringify({ header: true }), createWriteStream(path));
}
