import { type HookDefinition, inline } from '#engine';
import type { Carriers } from '../carriers/carriers.ts';
import type { Mailer } from '../mail/mailer.ts';
import { defaultTrackingMail, trackingMailFacts, type TrackingMailTemplate } from '../mail/tracking-mail.ts';

export function sendTrackingCode(
  mailer: Mailer,
  carriers: Carriers,
  template: TrackingMailTemplate = defaultTrackingMail,
): HookDefinition {
  // A team's template or carrier is its own code, which runs only after the commit.
  const isInline = mailer.hasNoServer && template === defaultTrackingMail && carriers.onlyBuiltIn;
  return {
    ...mailer.hookOptions,
    holds: false,
    run: inline(({ id, order }) => {
      const facts = trackingMailFacts(order, carriers.of(order));
      return mailer.sendToCustomer(id, order, (brand) => template({ ...facts, brand }));
    }, isInline),
  };
}
