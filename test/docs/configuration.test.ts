import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { variables } from '../../apps/api/fulfilment-settings.ts';
import { shopVariables } from '../../apps/api/shop-settings.ts';
import { oidcVariables } from '../../apps/api/staff/settings.ts';
import { optionsShape } from '../../apps/api/waybill.ts';
import { optionsShape as fulfilmentShape } from '../../libs/fulfilment/settings.ts';

/** The page's tables, with a row for each shop where the page has one for both. */
const rows = readFileSync('docs/configuration.md', 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .flatMap((row) =>
    ['shopify', 'woocommerce'].map((shop) =>
      row.replace('.SHOP.', `.${shop}.`).replace('SHOP_', `${shop.toUpperCase()}_`),
    ),
  );
const listed = new Set(rows.flatMap((row) => [...row.split('|')[1].matchAll(/`(.+?)`/g)].map(([, name]) => name)));

/** The paths of all options. One that the page lists stands for its parts too. */
function pathsIn(schema, path: string[] = []): string[] {
  while (schema.def.innerType) schema = schema.def.innerType;
  if (!(schema instanceof z.ZodObject) || listed.has(path.join('.'))) return [path.join('.')];
  return Object.entries(schema.shape).flatMap(([name, part]) => pathsIn(part, [...path, name]));
}

test('configuration.md lists every option, and no other', () => {
  const all = pathsIn(z.object({ ...optionsShape.shape, ...fulfilmentShape.shape })).filter((path) => path !== 'oidc');
  expect([...listed].sort()).toEqual([...all, ...Object.values(oidcVariables).map(([path]) => path)].sort());
});

test('it gives each option the variable that sets it', () => {
  const ofShops = Object.entries(shopVariables).map(([name, [path]]) => [name, [`inbound.${path}`]] as const);
  const unlisted = [...Object.entries({ ...variables, ...oidcVariables }), ...ofShops].filter(
    ([name, [path]]) => !rows.some((row) => row.startsWith(`| \`${path}\` | \`${name}\` |`)),
  );
  expect(unlisted).toEqual([]);
});
