import type { Order, Waybill } from '../../dist/apps/api/index.js';

const FIRST_NAMES = 'Ada Bruno Chen Dara Emil Farah Goran Hana Ivo Jun Kofi Lena Mira Nils Omar Pia Rui Sana Tom Uma';
const SYLLABLES = 'ba ko ri mu sel dan vor tis len gar pol nik wes hum fer zo'.split(' ');
const AT_ONCE = 400;

/** The orders from 0 to this are the only ones that are cancelled, by an actor who does nothing else. */
export const CANCELLED = 20;

/** The next orders stay paid, in a log of any size. Some have priority, some are late, and some are held. */
const WAITING = 150;

type Extras = { shop?: string; shipping_method?: string; ship_by?: string; priority?: boolean; warehouse?: string };

/** One order in ten ships from a second warehouse, by a date. One in seven is a second shop's, and a few a third's. */
function extrasOf(number: number): Extras {
  const shop = number % 7 === 0 ? 'outlet' : number % 50 === 1 ? 'market' : undefined;
  const shipping_method = number % 50 ? 'Ground' : 'Next Day Air';
  if (number % 10 !== 3) return { shop, shipping_method };
  const ship_by = new Date(Date.UTC(2020, 0, 1) + number * 60_000).toISOString();
  return { shop, shipping_method, ship_by, priority: number % 100 === 3, warehouse: 'boston' };
}

async function setUp({ shops, warehouses }: Waybill): Promise<void> {
  const address = { name: 'Depot', line1: '5 Dock Street', city: 'Boston', region: 'MA', postal_code: '02134' };
  await warehouses.create({ name: 'boston', address: { ...address, country: 'US' }, time_zone: 'America/New_York' });
  for (const name of ['outlet', 'market']) await shops.create({ name, platform: 'own' });
}

/** Order `number` of the shop: one of 20 first names and of 4,096 surnames, and two of 501 products. */
export function customerOf(number: number): { name: string; email: string; surname: string } {
  const first = FIRST_NAMES.split(' ')[number % 20];
  const mixed = Math.imul(number, 0x9e3779b1) >>> 20;
  const surname = [0, 4, 8].map((shift) => SYLLABLES[(mixed >> shift) % 16]).join('');
  return { name: `${first} ${surname}`, email: `${first}.${surname}${number}@example.com`.toLowerCase(), surname };
}

export const referenceOf = (number: number): string => `#${1_000_000 + number}`;

export const phoneOf = (number: number): string => `503 ${String(2_000_000 + number * 7).replace(/^.../, '$& ')}`;
export const paymentOf = (number: number): string =>
  `pi_3${(Math.imul(number, 0x9e3779b1) >>> 0).toString(36)}Kq${number}`;

function place({ orders }: Waybill, number: number, { warehouse, ...extras }: Extras): Promise<Order> {
  const { name, email } = customerOf(number);
  const address = { line1: `${number % 997} Example Street`, city: 'Portland', region: 'OR', postal_code: '97219' };
  return orders.place(
    {
      ...extras,
      reference: referenceOf(number),
      currency: 'USD',
      customer: { name, email, phone: `+1 ${phoneOf(number)}` },
      shipping_address: { name, ...address, country: 'US' },
      lines: [
        { sku: `TEA-${number % 500}`, name: 'Green tea', quantity: 2, unit_price: 1400, weight_grams: 250 },
        { sku: 'POT-4', name: 'Teapot', quantity: 1, unit_price: 3900, weight_grams: 900 },
      ].map((line) => (warehouse ? { ...line, warehouse } : line)),
      shipping: 800,
    },
    { actor: 'key:shop' },
  );
}

async function fulfil(waybill: Waybill, number: number, isPlain: boolean): Promise<number> {
  const { id, total: amount, currency } = await place(waybill, number, isPlain ? {} : extrasOf(number));
  if (number < CANCELLED) {
    await waybill.orders.transition(
      id,
      { event: 'cancel', data: { reason: 'Ordered twice' } },
      { actor: 'key:support' },
    );
    return 2;
  }
  for (const data of [{ payment: { amount, currency, reference: paymentOf(number) } }, {}, {}, {}, {}]) {
    await waybill.orders.transition(id, { event: 'advance_order', data }, { actor: 'key:warehouse', waitSeconds: 60 });
    if (number >= CANCELLED + WAITING) continue;
    if (isPlain || number % 4 !== 0) return 3;
    await waybill.orders.hold(id, { reason: 'Check for fraud' }, { actor: 'key:warehouse' });
    return 4;
  }
  return 11;
}

/**
 * Takes orders to `received` with real commands and the built-in hooks, so that every row and signature is a true one.
 * With `isPlain`, it uses only what 0.1.0 has: no shops, warehouses, shipping methods or holds.
 */
export async function fill(
  waybill: Waybill,
  made: { orders: number; events: number },
  events: number,
  { isPlain = false } = {},
): Promise<void> {
  let underWay = 0;
  async function work(): Promise<void> {
    while (made.events + 11 * underWay < events) {
      underWay++;
      const written = await fulfil(waybill, made.orders++, isPlain);
      made.events += written;
      underWay--;
    }
  }
  if (!isPlain) await setUp(waybill);
  waybill.worker.start();
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  await waybill.worker.stop();
  await waybill.events.list({ after: 'latest' });
}
