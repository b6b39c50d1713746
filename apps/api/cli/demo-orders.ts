import type { Address, NewOrder } from '#orders';

const addresses: [currency: string, address: Address][] = [
  [
    'EUR',
    { company: 'Café des Exemples', line1: '12 rue des Tilleuls', city: 'Lyon', postal_code: '69003', country: 'FR' },
  ],
  [
    'USD',
    {
      company: 'Sample Street Books',
      line1: '48 Harbor Road',
      city: 'Boston',
      region: 'MA',
      postal_code: '02134',
      country: 'US',
    },
  ],
  [
    'EUR',
    { company: 'Musterladen GmbH', line1: 'Gärtnerstraße 7', city: 'München', postal_code: '80992', country: 'DE' },
  ],
  [
    'GBP',
    { company: 'The Placeholder Pantry', line1: '3 Mill Lane', city: 'York', postal_code: 'YO31 7TF', country: 'GB' },
  ],
  [
    'JPY',
    {
      company: '見本商店',
      line1: '神南1-2-3',
      city: '渋谷区',
      region: '東京都',
      postal_code: '150-0041',
      country: 'JP',
    },
  ],
  ['EUR', { company: 'Demo Deli', line1: '9 Quay Street', city: 'Galway', region: 'Galway', country: 'IE' }],
  ['EUR', { company: 'Καφενείο Δείγμα', line1: 'Οδός Ελιάς 21', city: 'Αθήνα', postal_code: '105 57', country: 'GR' }],
];

const products = [
  { sku: 'TEA-101', name: 'Assam loose leaf, 250 g', unit_price: 890, weight_grams: 280 },
  { sku: 'POT-204', name: 'Cast iron teapot', unit_price: 5400, weight_grams: 1650 },
  { sku: 'CUP-310', name: 'Stoneware cup', unit_price: 1250, weight_grams: 320, options: { Glaze: 'Tenmoku' } },
  { sku: 'TEA-118', name: 'Sencha, 100 g', unit_price: 1190, weight_grams: 120 },
  { sku: 'KIT-007', name: 'Bamboo whisk and scoop', unit_price: 2300, weight_grams: 90 },
];

const methods = ['Standard', 'Express', 'Standard'];
const notes = ['A gift: please leave the invoice out', 'Deliveries go to the side door, before noon'];

/** The made-up order with this number. The same number always gives the same order. */
export function demoOrder(number: number, reference: string): NewOrder {
  const shop = number % addresses.length;
  const [currency = 'EUR', address] = addresses[shop] ?? [];
  const lines = products
    .filter((_, index) => (index + number) % products.length <= number % 3)
    .map((product, index) => ({ ...product, quantity: 1 + ((number + index) % 4) }));
  // The Irish customer has no phone number, so that the manual's example of a gate has an order to refuse.
  const phone = address?.country === 'IE' ? undefined : `+1 202 555 010${shop}`;
  return {
    reference,
    currency,
    customer: { name: address?.company, email: `shop${shop}@example.com`, phone },
    shipping_address: address,
    shipping_method: methods[number % methods.length],
    note: notes[(number + 1) % 8],
    lines,
    shipping: 490,
    tax: Math.round(lines.reduce((sum, line) => sum + line.quantity * line.unit_price, 0) / 10),
    metadata: { demo: true },
  };
}
