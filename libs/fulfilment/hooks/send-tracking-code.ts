import type { Hook } from '../hook.ts';
import { markupOf } from '../mail/html.ts';
import type { Mailer, MailOutcome } from '../mail/mailer.ts';
import { defaultTrackingMail, trackingMailFacts, type TrackingMailTemplate } from '../mail/tracking-mail.ts';

export function sendTrackingCode(
  mailer: Mailer,
  template: TrackingMailTemplate = defaultTrackingMail,
): Hook<unknown, MailOutcome> {
  return {
    holds: false,
    run({ id, order }) {
      const { subject, text, html } = template(trackingMailFacts(order));
      return mailer.send({ id, to: order.customer?.email, subject, text, html: markupOf(html) });
    },
  };
}
