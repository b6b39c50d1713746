import type { Address } from '#orders';
import type { TrackingMailTemplate } from './mail/tracking-mail.ts';

export type Units = 'metric' | 'imperial';
export type Paper = 'A4' | 'LETTER';

/** Where parcels leave from, and when. Times are `HH:mm` on the warehouse's own clock. */
export interface Warehouse {
  address: Address | null;
  phone?: string;
  timeZone: string;
  readyAt: string;
  /** A parcel that is packaged from this time on leaves on the next working day. */
  cutOffAt: string;
  closeAt: string;
  /** Monday is 1 and Sunday is 7. */
  workingDays: readonly number[];
  /** Dates, as `YYYY-MM-DD`. */
  holidays: readonly string[];
}

export interface UpsSettings {
  clientId: string;
  clientSecret: string;
  account: string;
  baseUrl: string;
  service: string;
  internationalService: string;
  /** How long to wait for one reply. */
  timeoutMs: number;
}

export interface MailSettings {
  /** Without it, mail is composed and kept, but not sent. */
  smtpUrl?: string;
  from: string;
  /** Who is told of exceptions and dead hooks. */
  alertTo?: string;
  trackingTemplate?: TrackingMailTemplate;
}

export interface FulfilmentSettings {
  warehouse: Warehouse;
  units: Units;
  paper: Paper;
  /** Without it, the built-in carrier is used. */
  ups?: UpsSettings;
  mail: MailSettings;
  /** Where people reach this instance, for links in alerts. */
  publicUrl: string;
}

export const defaultFulfilmentSettings: FulfilmentSettings = {
  warehouse: {
    address: null,
    timeZone: 'UTC',
    readyAt: '09:00',
    cutOffAt: '15:00',
    closeAt: '17:00',
    workingDays: [1, 2, 3, 4, 5],
    holidays: [],
  },
  units: 'metric',
  paper: 'A4',
  mail: { from: 'waybill@localhost' },
  publicUrl: 'http://127.0.0.1:3000',
};
