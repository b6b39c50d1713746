import { Carriers } from './carriers/carriers.ts';
import { bookIncome } from './hooks/book-income.ts';
import { flag } from './hooks/flag.ts';
import { pickList } from './hooks/pick-list.ts';
import { sendTrackingCode } from './hooks/send-tracking-code.ts';
import { shippingLabel } from './hooks/shipping-label.ts';
import { upsPickup } from './hooks/ups-pickup.ts';
import { voidLabel } from './hooks/void-label.ts';
import { Mailer } from './mail/mailer.ts';
import { defaultFulfilmentSettings, type FulfilmentSettings } from './settings.ts';

/** The seven hooks of the order workflow. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types
export function builtInHooks(settings: FulfilmentSettings = defaultFulfilmentSettings) {
  const carriers = new Carriers(settings);
  const mailer = new Mailer(settings.mail);
  return {
    pick_list: pickList(),
    shipping_label: shippingLabel(carriers.current),
    ups_pickup: upsPickup(carriers, settings.warehouse),
    send_tracking_code: sendTrackingCode(mailer, settings.mail.trackingTemplate),
    book_income: bookIncome(),
    flag: flag(mailer, settings),
    void_label: voidLabel(carriers),
  };
}
