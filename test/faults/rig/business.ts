import type { WooStandIn } from '../../support/woocommerce-stand-in.ts';

/** The warehouse `main`. */
export const WAREHOUSE = {
  WAREHOUSE_NAME: 'Sample Shop',
  WAREHOUSE_LINE1: '2 Dock Road',
  WAREHOUSE_CITY: 'Portland',
  WAREHOUSE_REGION: 'OR',
  WAREHOUSE_POSTAL_CODE: '97219',
  WAREHOUSE_COUNTRY: 'US',
  WAREHOUSE_TIME_ZONE: 'America/Los_Angeles',
  WAREHOUSE_PHONE: '5035550100',
};

const BOSTON = {
  name: 'boston',
  address: { name: 'Depot', line1: '5 Dock Street', city: 'Boston', region: 'MA', postal_code: '02110', country: 'US' },
  phone: '+1 617 555 0100',
  time_zone: 'America/New_York',
};

const RULES = [
  {
    name: 'review',
    when: [{ field: 'lines.sku', op: 'is', value: 'SAMOVAR' }],
    then: [
      { action: 'hold', reason: 'Check for fraud' },
      { action: 'tag', tag: 'large' },
    ],
  },
  // A shop's third line has the SKU 2.
  {
    name: 'east',
    when: [{ field: 'lines.sku', op: 'in', value: ['KETTLE', '2'] }],
    then: [{ action: 'warehouse', warehouse: 'boston' }],
  },
];

/** What an admin adds while Waybill runs, as paths and bodies. Each WooCommerce shop comes with the address to reach it at. */
export function settingsToAdd(wooShops: [name: string, shop: WooStandIn, url: string][]): [string, object][] {
  return [
    ['/v1/warehouses', BOSTON],
    ...RULES.map((rule): [string, object] => ['/v1/rules', rule]),
    ...wooShops.map(([name, { settings }, url]): [string, object] => [
      '/v1/shops',
      { ...settings, name, url, poll_every_seconds: 2 },
    ]),
  ];
}
