import type { Release } from '../../upgrade/old-build.ts';

interface Correction {
  of: Release[];
  /** A number after a file's name counts its options in samples.ts. */
  samples: string[];
  /** What those releases got wrong. */
  reason: string;
  /** The reference of an order that they lost. */
  added?: string;
  /** Today the file is refused as a whole. */
  isRefused?: boolean;
  /** Just those that differ, of the orders or `deliveries`. */
  fields?: string;
}

/** Every sample that today is read otherwise than an earlier release read it. Only a wrong result may be listed. */
export const CORRECTIONS: Correction[] = [
  {
    of: ['0.1.0'],
    samples: ['file-cases/amazon-allorders.txt 1'],
    reason: "A line's price was taken for a unit's, and the orders had no reference, date or address.",
    fields:
      'created_at finished lines.discount lines.name lines.quantity lines.sku lines.unit_price lines.weight_grams parcels.weight_grams payment.amount payment.currency previous_state reference requires_shipping shipping shipping_address.city shipping_address.country shipping_address.postal_code shipping_address.region state tax total',
  },
  {
    of: ['0.1.0'],
    samples: ['file-cases/etsy-items.csv'],
    reason: 'It was taken for WooCommerce: shipped orders arrived as paid, with no address, and one was rejected.',
    added: '3100000003',
    fields:
      'customer.name finished hooks payment.amount payment.reference previous_state shipping shipping_address.city shipping_address.country shipping_address.line1 shipping_address.name shipping_address.postal_code shipping_address.region state total',
  },
  {
    of: ['0.1.0'],
    samples: ['file-cases/shopify-outstanding.csv', 'shopify/export-2025-devstore-inr.csv'],
    reason: 'An outstanding balance was recorded as paid.',
    fields: 'payment.amount',
  },
  {
    of: ['0.1.0'],
    samples: [
      'file-cases/shopify-postcodes.csv',
      'shopify/export-2025-devstore-inr.csv',
      'shop-cases/region-codes.json',
      'test/shops/cases/region-codes.json',
    ],
    reason: "The label had the shop's own code for a region, where the post expects its name.",
    fields: 'shipping_address.region',
  },
  {
    of: ['0.1.0'],
    samples: ['file-cases/square-items.csv 1'],
    reason: 'Equal tax on two lines counted once. The refusal asks whether the tax is for the line or for the order.',
    isRefused: true,
  },
  {
    of: ['0.1.0'],
    samples: ['northwind/order_details.csv 1'],
    reason: 'A discount that is a fraction was taken for an amount. The refusal asks what the column holds.',
    isRefused: true,
  },
  {
    of: ['0.2.0'],
    samples: ['file-cases-2/ebay-refunded-total-zero.csv 1'],
    reason: 'An order that was refunded in full was to be picked.',
    fields: 'needs_attention previous_state shipments.previous_state shipments.state state',
  },
  {
    of: ['0.1.0'],
    samples: ['file-cases-2/shopee-date-and-status.csv 1'],
    reason: 'The orders were dated today, and lost their street and their variant.',
    fields: 'created_at shipping_address.line1 shipping_address.name shipping_address.postal_code',
  },
  {
    of: ['0.2.0'],
    samples: ['file-cases-2/shopee-date-and-status.csv 1'],
    reason: 'The orders were dated today, and lost their street and their variant.',
    fields:
      'created_at lines.options payments.occurred_at shipments.entered_at shipments.shipped_at shipping_address.line1 shipping_address.name shipping_address.postal_code',
  },
  {
    of: ['0.2.0'],
    samples: ['file-cases-2/squarespace-pending-with-date.csv'],
    reason: 'Orders that had not left arrived as received.',
    fields:
      'finished hooks previous_state shipments.assembled shipments.entered_at shipments.finished shipments.previous_state shipments.shipped_at shipments.state state',
  },
  {
    of: ['0.2.0'],
    samples: ['file-cases-2/squarespace-product-form.csv', 'file-cases-2/webtoffee-attributes.csv'],
    reason: "The buyer's choices were lost.",
    fields: 'lines.options',
  },
  {
    of: ['0.2.0'],
    samples: ['file-cases-2/webtoffee-refund-completed-only.csv'],
    reason: 'A refund was lost.',
    fields: 'amount_refunded refunds.amount refunds.currency refunds.occurred_at refunds.reference',
  },
  {
    of: ['0.1.0'],
    samples: ['file-cases-2/webtoffee-refund-items.csv'],
    reason: 'A partly refunded order was to be shipped whole.',
    fields: 'needs_attention previous_state state',
  },
  {
    of: ['0.1.0', '0.2.0'],
    samples: ['northwind/orders.csv 1', 'northwind/orders-unquoted-commas.csv 1'],
    reason: 'The address columns were left unread.',
    fields:
      'shipping_address.city shipping_address.country shipping_address.line1 shipping_address.postal_code shipping_address.region',
  },
  {
    of: ['0.1.0'],
    samples: ['northwind/orders.csv 1', 'northwind/orders-unquoted-commas.csv 1'],
    reason: 'Orders with a date of shipping arrived as new ones.',
    fields: 'finished payment.amount payment.currency previous_state state',
  },
  {
    of: ['0.1.0'],
    samples: ['shopify/export-2025-devstore-eur.csv'],
    reason:
      'Goods that had been handed over or need no shipping were picked or stopped, and an outstanding cent was recorded as paid.',
    fields: 'finished hooks needs_attention payment.amount previous_state requires_shipping state',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/checkout-draft.json', 'test/shops/cases/checkout-draft.json'],
    reason: "A checkout's draft became the order, which then missed its payment and its last goods.",
    fields:
      'deliveries hooks lines.quantity metadata.shipping_method needs_attention payment.amount payment.currency previous_state requires_shipping shipping state total',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/dispute.json', 'test/shops/cases/dispute.json'],
    reason: 'A disputed order was to be shipped.',
    fields: 'hooks needs_attention previous_state state',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/download-and-goods.json', 'test/shops/cases/download-and-goods.json'],
    reason: 'The delivery of a download stopped the goods.',
    fields: 'hooks needs_attention previous_state state',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/house-number.json', 'test/shops/cases/house-number.json'],
    reason: 'The address lost its house number and its neighbourhood.',
    fields: 'shipping_address.line1 shipping_address.line2',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/local-pickup.json', 'test/shops/cases/local-pickup.json'],
    reason: 'A collection was to get a label.',
    fields: 'requires_shipping',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/own-status.json', 'test/shops/cases/own-status.json'],
    reason: "An order in a status of the shop's own was refused, and a corrected address was lost.",
    added: '8401',
    fields: 'shipping_address.line1',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases/pay-later.json', 'test/shops/cases/pay-later.json'],
    reason: 'Orders that are paid later were never picked, or were recorded as paid.',
    fields: 'hooks payment.amount payment.currency previous_state state',
  },
  {
    of: ['0.2.0'],
    samples: ['shop-cases-2/bundle.json'],
    reason: 'A bundle and its parts were both picked.',
    fields: 'lines.requires_shipping shipments.lines.line shipments.lines.quantity',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases-2/cancelled-then-paid.json'],
    reason: 'An order that the shop revived stayed cancelled.',
    fields: 'deliveries finished hooks needs_attention payment.amount payment.currency payment.reference state',
  },
  {
    of: ['0.2.0'],
    samples: ['shop-cases-2/cancelled-then-paid.json'],
    reason: 'An order that the shop revived stayed cancelled.',
    fields:
      'deliveries balance finished hooks needs_attention payment.amount payment.currency payment.reference shipments.cancelled shipments.entered_at shipments.finished shipments.state state',
  },
  {
    of: ['0.1.0'],
    samples: ['shop-cases-2/gift-card.json'],
    reason: 'A gift card was picked, and its delivery stopped the order.',
    fields: 'finished hooks needs_attention previous_state state',
  },
  {
    of: ['0.1.0', '0.2.0'],
    samples: ['shop-cases-2/gift-renewal.json'],
    reason: 'A gift without an address was to go to the payer.',
    fields:
      'shipping_address.city shipping_address.country shipping_address.line1 shipping_address.name shipping_address.postal_code',
  },
  {
    of: ['0.1.0', '0.2.0'],
    samples: ['shop-cases-2/pickup-point.json'],
    reason: "A parcel for a pickup point was to go to the buyer's home.",
    fields: 'shipping_address.company shipping_address.line1 shipping_address.postal_code',
  },
  {
    of: ['0.1.0', '0.2.0'],
    samples: ['shop-cases-2/same-number.json'],
    reason: 'The second order with the same number was refused.',
    added: '412-woocommerce',
    fields: 'deliveries',
  },
  {
    of: ['0.1.0'],
    samples: ['woocommerce/rest-v3-order-list.json by webhook'],
    reason: 'A completed order was stopped as if it had not left, so resuming it would have sent it again.',
    fields: 'previous_state',
  },
  {
    of: ['0.1.0'],
    samples: ['stripe/objects.json charge'],
    reason: "Stripe's refunds and disputes were ignored, so the order was shipped.",
    fields: 'deliveries needs_attention',
  },
  {
    of: ['0.1.0'],
    samples: ['stripe/objects.json refund', 'stripe/objects.json dispute'],
    reason: "Stripe's refunds and disputes were ignored, so the order was shipped.",
    fields: 'deliveries hooks needs_attention previous_state state',
  },
];
