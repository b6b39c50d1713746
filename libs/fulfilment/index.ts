export type { Carrier, CarrierLabel, Shipment } from './carriers/carrier.ts';
export { documentKinds, documentNames, Documents } from './documents/documents.ts';
export { Fulfilment } from './fulfilment.ts';
export { journalCsv } from './journal.ts';
export { html } from './mail/html.ts';
export type { TrackingMailTemplate } from './mail/tracking-mail.ts';
export type { PickupWindow } from './pickup-calendar.ts';
export { fulfilmentOptionNames, fulfilmentSettingsShape } from './settings-shape.ts';
export type { FulfilmentOptions, FulfilmentSettings } from './settings.ts';
