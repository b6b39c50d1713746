export { type Brand, brandShape } from './brand/brand.ts';
export { mailPreviewSchema, previewMail, previewSlip } from './brand/previews.ts';
export type { Carriers } from './carriers/carriers.ts';
export type { Carrier, CarrierLabel, ParcelStatus, Rate, Shipment } from './carriers/carrier.ts';
export { rateSchema } from './carriers/carrier.ts';
export { ratesFor } from './carriers/rates.ts';
export { batchKinds, batchLimits } from './documents/batch.ts';
export { documentKinds, documentNames, Documents, zpl } from './documents/documents.ts';
export { oneShipment } from './documents/shipments.ts';
export { Fulfilment } from './fulfilment.ts';
export { journalCsv } from './journal.ts';
export { html } from './mail/html.ts';
export type { TrackingMailTemplate } from './mail/tracking-mail.ts';
export type { PickupWindow } from './pickup-calendar.ts';
export { fulfilmentOptionNames, fulfilmentSettingsShape } from './settings-shape.ts';
export type { FulfilmentOptions, FulfilmentSettings } from './settings.ts';

export { type NewWarehouse, warehouseKind, type WarehouseSettings, warehouseType } from './warehouses/kind.ts';
