import './messages/index.ts';

export type * from './order.ts';
export * from './currency.ts';
export * from './address/index.ts';
export { compactTrackingNumber, trackingLink, TrackingNumberValidator } from './tracking-number.ts';
