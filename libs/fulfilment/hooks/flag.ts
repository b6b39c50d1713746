import { type HookDefinition, inline } from '#engine';
import type { Mailer } from '../mail/mailer.ts';
import { orderLink } from '../mail/order-link.ts';
import type { FulfilmentSettings } from '../settings.ts';

/** Tells the alert address why an order, or one of its shipments, is in `exception`. */
export function flag(mailer: Mailer, settings: FulfilmentSettings): HookDefinition {
  return {
    ...mailer.hookOptions,
    holds: false,
    waits: 'never',
    run: inline(async ({ id, order, event }) => {
      const reason = typeof event.data.reason === 'string' ? event.data.reason : 'No reason was given.';
      const whose = order.shipments.length > 1 ? `Shipment ${order.shipment} of order` : 'Order';
      const subject = `${whose} ${order.reference ?? order.id} needs attention`;
      const text = `${subject}.\n\nReason: ${reason}\n\n${orderLink(settings.publicUrl, order.id)}\n`;
      return { reason, ...(await mailer.send({ id, to: settings.mail.alertTo, subject, text })) };
    }, mailer.hasNoServer),
  };
}
