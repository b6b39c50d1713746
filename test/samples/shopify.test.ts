import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { buildClientSchema, getNamedType, isObjectType } from 'graphql';
import { SCOPES } from '../../libs/shops/shopify/client.ts';
import { testLocations } from '../shops/locations.ts';
import { testShopify } from '../shops/shopify.ts';

const file = readFileSync(`${process.env.SAMPLES_DIR}/shopify/admin_2026-07.json.gz`);
const { data } = JSON.parse(String(gunzipSync(file)));
const schema = buildClientSchema(data, { assumeValid: true });

// The file says which scopes each type and field needs. A field fails when those that the manual names do not reach it.
const granted = [...SCOPES, 'read_payment_terms', 'read_products'].flatMap((scope) => [
  scope,
  scope.replace(/^write/, 'read'),
]);
const isDenied = (needed?: string) =>
  needed?.includes('access scope') &&
  !granted.some((one) => needed.includes(`\`${one}\``) || needed.includes(`\`${one.replace('read_', '')}\``));
const ofType = new Map<string, string>(data.__schema.types.map(({ name, requiredAccess }) => [name, requiredAccess]));
for (const { name, fields } of data.__schema.types) {
  const type = schema.getType(name);
  if (!isObjectType(type) || name.startsWith('__')) continue;
  for (const { name: key, requiredAccess } of fields) {
    const field = type.getFields()[key];
    const needed = [requiredAccess, ofType.get(getNamedType(field.type).name)].find(isDenied);
    if (needed) field.resolve = () => Promise.reject(new Error(`${name}.${key} needs ${needed}`));
  }
}

describe("a connected Shopify, with every request checked against Shopify's schema", () => testShopify(schema));
describe("Shopify's locations, with every request checked against Shopify's schema", () => testLocations(schema));
