import { queueLabelCheck } from '#db';
import type { Engine, HookDefinitions, Job } from '#engine';
import { type BuiltInHook, RETURN_HOOKS, VOID_STRAY_LABEL } from '#orders';
import { type BrandedShops, Brands } from './brand/brands.ts';
import { Carriers } from './carriers/carriers.ts';
import type { LookAgain } from './carriers/strays.ts';
import { newPrinters } from './documents/printer.ts';
import { Sources } from './documents/sources.ts';
import { bookIncome } from './hooks/book-income.ts';
import { flag } from './hooks/flag.ts';
import { pickList } from './hooks/pick-list.ts';
import { mailReturnLabel, makeReturnLabel } from './hooks/return-label.ts';
import { sendTrackingCode } from './hooks/send-tracking-code.ts';
import { shippingLabel } from './hooks/shipping-label.ts';
import { upsPickup } from './hooks/ups-pickup.ts';
import { voidLabel } from './hooks/void-label.ts';
import { voidStrayLabel } from './hooks/void-stray-label.ts';
import { alertJobs } from './jobs/alerts.ts';
import { strayLabelJob } from './jobs/stray-labels.ts';
import { trackingJob } from './jobs/tracking.ts';
import { Mailer } from './mail/mailer.ts';
import type { FulfilmentSettings } from './settings.ts';
import { SharedPickups } from './shared-pickups.ts';
import type { Warehouses } from './warehouse.ts';

/** The order workflow's seven hooks, those of return labels, and the background work that goes with them. */
export class Fulfilment {
  readonly carriers: Carriers;
  readonly hooks: HookDefinitions & Record<BuiltInHook, HookDefinitions[string]>;
  readonly printers = newPrinters();
  readonly mailer: Mailer;
  readonly brands: Brands;

  constructor(
    readonly settings: FulfilmentSettings,
    { database, keyring }: Pick<Engine, 'database' | 'keyring'>,
    { shops, warehouses }: { shops: BrandedShops; warehouses: Warehouses },
  ) {
    const [{ mail }, sql] = [settings, database.pool];
    const carriers = (this.carriers = new Carriers(settings, sql, warehouses));
    this.brands = new Brands(shops, settings.brands);
    const mailer = (this.mailer = new Mailer(mail, this.brands));
    const canLookAgain = carriers.recovering.length > 0;
    const lookAgain: LookAgain = async (order_id, reference) => {
      if (canLookAgain) await queueLabelCheck(sql, { order_id, reference });
    };
    this.hooks = {
      pick_list: pickList(),
      shipping_label: shippingLabel(carriers, lookAgain),
      ups_pickup: upsPickup(carriers, new SharedPickups(sql)),
      send_tracking_code: sendTrackingCode(mailer, carriers, mail.trackingTemplate),
      book_income: bookIncome(),
      flag: flag(mailer, settings),
      void_label: voidLabel(carriers, lookAgain),
      [RETURN_HOOKS.make]: makeReturnLabel(carriers, lookAgain),
      [RETURN_HOOKS.mail]: mailReturnLabel(mailer, new Sources(database, keyring), this.printers),
      [RETURN_HOOKS.void]: voidLabel(carriers, lookAgain),
      ...(canLookAgain && { [VOID_STRAY_LABEL]: voidStrayLabel(carriers) }),
    };
  }

  /** The background jobs. A job that the settings give nothing to do is left out. */
  jobs(engine: Pick<Engine, 'database' | 'store' | 'workflows' | 'orders' | 'activity' | 'logger'>): Job[] {
    const { carriers, mailer, settings } = this;
    const tracks = carriers.all.some((carrier) => carrier.track !== undefined || carrier.isDelivered !== undefined);
    return [
      ...(carriers.recovering.length > 0 ? [strayLabelJob(engine, carriers.recovering)] : []),
      ...(tracks ? [trackingJob(engine, carriers, settings.trackEveryMs)] : []),
      ...(settings.mail.smtpUrl && settings.mail.alertTo ? alertJobs(engine, mailer, settings) : []),
    ];
  }

  async close(): Promise<void> {
    this.mailer.close();
    await Promise.all([this.printers.single.close(), this.printers.batch.close()]);
  }
}
