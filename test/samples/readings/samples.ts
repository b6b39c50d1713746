import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { csvOf } from '../../../libs/intake/fixtures/files.ts';
import { shopifyBody, shopifyLine, shopifyRow, wooBody, wooRow } from '../../../libs/intake/fixtures/shops.ts';
import type { inbound } from '../../support/inbound.ts';

interface Delivery {
  service: keyof typeof inbound;
  topic: string;
  body: object;
}

/** What is sent to an empty Waybill: a file with an import's options, and then deliveries. */
export interface Sample {
  name: string;
  file?: Buffer;
  options?: string;
  deliveries?: Delivery[];
}

const maps = (...pairs: string[]) => pairs.map((pair) => `&map=${pair}`).join('');
const SQUARE = `currency=USD${maps('reference=Transaction ID', 'line_total=Net Sales')}`;
const NORTHWIND = `currency=USD${maps('reference=orderID', 'line_name=shipName', 'quantity=shipVia', 'unit_price=freight')}`;

/** Each file is read without options, and with each of these: what its README or a release's refusal advises. */
const OPTIONS: Record<string, string[]> = {
  'amazon-allorders.txt': [maps('unit_price=item-price')],
  'ebay.csv': ['currency=USD'],
  'ebay-blank-order-number.csv': ['currency=USD'],
  'ebay-refunded-total-zero.csv': ['currency=USD'],
  'ebay-sales-history.csv': ['currency=USD'],
  'invoice-lines.csv': ['currency=GBP', `currency=GBP${maps('reference=InvoiceNo')}`],
  'shopee-date-and-status.csv': [`currency=MYR${maps('unit_price=Deal Price', 'total=Grand Total')}`],
  'square-items.csv': [SQUARE, SQUARE + maps('line_tax=Tax'), SQUARE + maps('tax=Tax')],
  'state-is-a-region.csv': [`currency=USD${maps('line_total=Sales')}`],
  'order_details.csv': [`currency=USD${maps('reference=orderID', 'line_name=productID')}`],
  'orders.csv': [NORTHWIND],
  'orders-unquoted-commas.csv': [NORTHWIND],
};

const inData = (name: string) => path.join(process.env.SAMPLES_DIR as string, name);
const jsonIn = (name: string) => JSON.parse(readFileSync(inData(name), 'utf8'));

function filesIn(folder: string, pattern: RegExp, from = inData) {
  const names = readdirSync(from(folder)).filter((name) => pattern.test(name));
  return names.sort().map((name) => ({ name: `${folder}/${name}`, file: readFileSync(from(`${folder}/${name}`)) }));
}

function files(): Sample[] {
  const TABLE = /\.(csv|tsv|txt|xlsx)$/;
  const all = [
    ...['file-cases', 'file-cases-2', 'northwind', 'shopify', 'woocommerce'].flatMap((one) => filesIn(one, TABLE)),
    ...filesIn('woocommerce', /\.json$/),
    ...filesIn('libs/intake/fixtures/cases', TABLE, path.resolve),
    ...Object.entries({
      'shopifyRow.csv': csvOf([shopifyRow({ Subtotal: '29.00', Total: '34.00' }), shopifyLine()]),
      'wooRow.csv': csvOf([wooRow({ line_item_1: 'name:Mug|quantity:2|total:25.00' })]),
      'shopifyBody.json': JSON.stringify([shopifyBody(1)]),
      'wooBody.json': JSON.stringify([wooBody(1)]),
    }).map(([name, text]) => ({ name: `fixtures/${name}`, file: Buffer.from(text) })),
  ];
  return all.flatMap((sample) => [
    sample,
    ...(OPTIONS[path.basename(sample.name)] ?? []).map((options, at) => ({
      ...sample,
      name: `${sample.name} ${at + 1}`,
      options,
    })),
  ]);
}

function deliveries(): Sample[] {
  const from = (service: Delivery['service'], topic: string) => (body: object) => ({ service, topic, body });
  const fromWoo = from('woocommerce', 'order.created');
  const parsed = (found: Sample[], read: (json) => Delivery[]) =>
    found.map(({ name, file }) => ({ name, deliveries: read(JSON.parse(String(file))) }));
  const stories = [
    ...filesIn('shop-cases', /\.json$/),
    ...filesIn('shop-cases-2', /\.json$/),
    ...filesIn('test/shops/cases', /\.json$/, path.resolve),
  ];
  return [
    ...parsed(stories, (story) => story.deliveries),
    ...parsed(filesIn('shopify', /^webhook.*json$/), ({ topic, body }) => [from('shopify', topic)(body)]),
    ...parsed(filesIn('woocommerce', /\.json$/), (json) => [json].flat().map(fromWoo)).map((one) => ({
      ...one,
      name: `${one.name} by webhook`,
    })),
    { name: 'fixtures/shopifyBody', deliveries: [from('shopify', 'orders/create')(shopifyBody(1))] },
    { name: 'fixtures/wooBody', deliveries: [fromWoo(wooBody(1))] },
  ];
}

/** Stripe's payment for an order that is there, and then each other object as news of that payment. */
function stripe(): Sample[] {
  const paid = jsonIn('stripe/payment_intent.succeeded.json');
  paid.data.object.metadata.order_reference = 'S-1';
  const { id, currency } = paid.data.object;
  const order = { reference: 'S-1', currency: 'USD', lines: [{ name: 'Mug', quantity: 1, unit_price: 2000 }] };
  const sample = (name: string, ...events): Sample => ({
    name: `stripe/${name}`,
    file: Buffer.from(JSON.stringify([order])),
    deliveries: [paid, ...events].map((body) => ({ service: 'stripe', topic: body.type, body })),
  });
  const objects = jsonIn('stripe/objects.json');
  const types = { charge: 'charge.refunded', refund: 'refund.created', dispute: 'charge.dispute.created' };
  const later = Object.entries(types).map(([kind, type]) => {
    const object = { ...objects[kind], payment_intent: id, currency };
    return sample(`objects.json ${kind}`, { ...paid, id: `evt_${kind}`, type, data: { object } });
  });
  return [sample('payment_intent.succeeded.json'), ...later];
}

export const digestOf = (value: unknown): string => hash('sha256', JSON.stringify(value), 'base64url').slice(0, 5);
export const inputOf = ({ file, options, deliveries }: Sample) =>
  digestOf([file?.toString('hex'), options, deliveries]);

/** Every file of orders and every delivery, of the public data and of the fixtures. A copy counts once. */
export function allSamples(): Sample[] {
  const all = [...files(), ...deliveries(), ...stripe()];
  const inputs = all.map(inputOf);
  return all.filter((_, at) => inputs.indexOf(inputs[at]) === at);
}
