import {
  type CheckedOrder,
  checkOrder,
  Draft,
  MAIN_WAREHOUSE,
  type Order,
  orderErrors,
  orderWorkflow,
  Problem,
  recordPlacing,
} from '#orders';
import { z } from 'zod';
import { branded, LOGO_SOURCE } from '../mail/letter.ts';
import { defaultTrackingMail, trackingMailFacts } from '../mail/tracking-mail.ts';
import type { FulfilmentSettings } from '../settings.ts';
import type { Brand } from './brand.ts';

export const mailPreviewSchema = z
  .object({
    from: z.string(),
    reply_to: z.string().nullable(),
    subject: z.string(),
    text: z.string(),
    html: z.string().describe('With the logo in it, as a `data:` URL.'),
  })
  .meta({ id: 'MailPreview' });

const SAMPLE = {
  reference: '1001',
  currency: 'USD',
  customer: { name: 'Sample Customer', email: 'customer@example.com' },
  shipping_address: { line1: '12 Example Street', city: 'Boston', region: 'MA', postal_code: '02134', country: 'US' },
  lines: [
    { sku: 'POT-1', name: 'Teapot', quantity: 1, unit_price: 3900 },
    { sku: 'CUP-2', name: 'Cup', quantity: 2, unit_price: 900, options: { Colour: 'Blue' } },
  ],
};

/** A made-up order that has just shipped. It is not stored. */
export function sampleOrder(shop: string | null, warehouse = MAIN_WAREHOUSE): Order {
  const now = new Date().toISOString();
  const draft = new Draft('00000000-0000-7000-8000-000000000000', now);
  const shipping = { carrier: { name: 'built_in' }, defaultParcelGrams: 1000 };
  const setup = { workflow: orderWorkflow, shipping, shipmentHooks: new Set<string>() };
  recordPlacing(draft, setup, checkOrder(SAMPLE, orderErrors()) as CheckedOrder);
  const sent = { state: 'shipped', carrier: 'ups', tracking_number: '1Z999AA10123456784' };
  const shipments = draft.order.shipments.map((one) => ({ ...one, ...sent, warehouse, shipped_at: now }));
  return { ...draft.order, ...sent, shop, shipments };
}

/** The tracking mail of a sample order, worded by the team's template if there is one. */
export function previewMail(
  mail: FulfilmentSettings['mail'],
  order: Order,
  brand?: Brand,
): z.infer<typeof mailPreviewSchema> {
  const { trackingTemplate = defaultTrackingMail } = mail;
  const facts = trackingMailFacts(order);
  try {
    const { from, subject, text, html } = branded(
      (its) => trackingTemplate({ ...facts, brand: its }),
      brand,
      mail.from,
    );
    const shown = html.replaceAll(LOGO_SOURCE, brand?.logo ?? '');
    return { from, reply_to: brand?.reply_to ?? null, subject, text, html: shown };
  } catch (error) {
    const errors = orderErrors();
    errors.add('base', 'template_failed', { reason: error instanceof Error ? error.message : String(error) });
    throw Problem.invalid(errors);
  }
}
