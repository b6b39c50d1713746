import { isWordUsed } from '#db';
import { keys, resourceFields, type ResourceKind, type ResourceType } from '#engine';
import { brandShape } from '#fulfilment';
import { type Business, checkSetting, settingNameShape, textShape } from '#orders';
import { z } from 'zod';

const shopShape = z.strictObject({
  ...resourceFields,
  platform: z.enum(['shopify', 'woocommerce', 'own']).describe("`own` is a team's checkout, or a marketplace's files."),
  url: z.string().max(2000).optional(),
  credentials: z
    .strictObject({
      access_token: textShape,
      client_id: textShape,
      client_secret: textShape,
      consumer_key: textShape,
      consumer_secret: textShape,
    })
    .partial()
    .optional(),
  webhook_secret: textShape.optional(),
  reference_prefix: z.string().max(40).optional(),
  warehouse: settingNameShape
    .optional()
    .describe('Where its goods ship from, unless something else decides. By default, `main`.'),
  brand: brandShape.optional(),
});

export type NewShop = z.input<typeof shopShape>;
export interface Shop extends z.output<typeof shopShape> {}

export const shopType: ResourceType<Shop> = {
  noun: 'shop',
  most: 200,
  shape: shopShape,
  secrets: ['credentials', 'webhook_secret'],
};

export function shopKind(business: () => Business): ResourceKind<Shop> {
  return {
    ...shopType,
    check({ warehouse, enabled }, errors) {
      if (enabled !== false) checkSetting(business().warehouses, 'warehouse', warehouse, errors);
    },
    isUsed: (sql, name) => isWordUsed(sql, keys.shop(name)),
  };
}
