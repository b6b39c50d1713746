import { type Api, succeeded } from './api.ts';

export const BOSTON = {
  name: 'Boston depot',
  line1: '5 Dock Street',
  city: 'Boston',
  region: 'MA',
  postal_code: '02134',
  country: 'US',
};

export const addWarehouse = (api: Api, name: string, changes = {}) =>
  succeeded(
    api.post('/v1/warehouses', {
      name,
      address: BOSTON,
      phone: '+1 617 555 0100',
      time_zone: 'America/New_York',
      ...changes,
    }),
  );

export const addShop = (api: Api, name: string, changes = {}) =>
  succeeded(api.post('/v1/shops', { name, platform: 'own', ...changes }));

/** `addRule(api, 'large', [['total', 'at_least', 5000]], { action: 'priority' })` */
export const addRule = (api: Api, name: string, when: [string, string, unknown?][], ...then: object[]) =>
  succeeded(api.post('/v1/rules', { name, when: when.map(([field, op, value]) => ({ field, op, value })), then }));

/** A line of one unit, named for its SKU. */
export const lineOf = (sku: string, changes = {}) => ({
  sku,
  name: sku,
  quantity: 1,
  unit_price: 1000,
  weight_grams: 100,
  ...changes,
});

/** Each live shipment as `warehouse: SKU SKU`. */
export const goodsOf = ({ shipments, lines }) =>
  shipments
    .filter(({ cancelled }) => !cancelled)
    .map((one) => `${one.warehouse}: ${one.lines.map(({ line }) => lines[line].sku).join(' ')}`);
