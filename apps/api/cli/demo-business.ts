import type { NewRule, Resource, Resources } from '#engine';
import type { NewWarehouse } from '#fulfilment';
import type { NewShop } from '#shops';
import type { BusinessSettings } from '../business.ts';

const warehouses: NewWarehouse[] = [
  {
    name: 'demo-boston',
    address: {
      company: 'Demo Teas Inc.',
      line1: '5 Dock Street',
      city: 'Boston',
      region: 'MA',
      postal_code: '02134',
      country: 'US',
    },
    phone: '+1 202 555 0199',
    time_zone: 'America/New_York',
    boxes: [
      { name: 'small', length_mm: 250, width_mm: 180, height_mm: 100, weight_grams: 120 },
      { name: 'large', length_mm: 400, width_mm: 300, height_mm: 250, weight_grams: 380 },
    ],
    default_box: 'small',
  },
  {
    name: 'demo-joinery',
    external: true,
    address: { company: 'Demo Joinery', line1: '2 Mill Lane', city: 'York', postal_code: 'YO31 7TF', country: 'GB' },
    time_zone: 'Europe/London',
  },
];

const shop: NewShop = {
  name: 'demo-outlet',
  platform: 'own',
  warehouse: 'demo-boston',
  brand: { name: 'The Tea Outlet' },
};

/** The rule matches only the demo's shop, so it leaves real orders alone. */
const rule: NewRule = {
  name: 'demo-review-large',
  when: [
    { field: 'shop', op: 'is', value: shop.name },
    { field: 'lines.quantity', op: 'at_least', value: 20 },
  ],
  then: [
    { action: 'hold', reason: 'Check this large order' },
    { action: 'tag', tag: 'large' },
  ],
};

/** Adds the shop, the warehouses and the rule that the demo's orders use, or turns them on again. */
export async function setUpDemo(business: BusinessSettings, actor: string): Promise<void> {
  async function add<Value extends Resource, New extends { name: string }>(
    kind: Resources<Value, New>,
    setting: New,
  ): Promise<void> {
    const isThere = await kind.find(setting.name);
    await (isThere ? kind.update(setting.name, { enabled: true }, { actor }) : kind.create(setting, { actor }));
  }
  for (const warehouse of warehouses) await add(business.warehouses, warehouse);
  await add(business.shops, shop);
  await add(business.rules, rule);
}
