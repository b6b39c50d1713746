export { AddressValidator } from '../address/index.ts';
export { TrackingNumberValidator } from '../tracking-number.ts';
export { CarrierValidator } from './carrier.ts';
export { LabelValidator } from './label.ts';
export { ParcelsValidator } from './parcels.ts';
export { PaymentValidator } from './payment.ts';
export { PickValidator } from './pick.ts';
export { ReasonValidator } from './reason.ts';
