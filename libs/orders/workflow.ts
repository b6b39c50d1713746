import { BACK, defineWorkflow as defineAnyWorkflow, type DefineWorkflow } from '#state-machine';
import type { GateRecord } from './gate-record.ts';
import { assembling, packaging, paying, withNote, withReason } from './shapes.ts';
import {
  AddressValidator,
  CarrierValidator,
  LabelValidator,
  ParcelsValidator,
  PaymentValidator,
  PickValidator,
  ReasonValidator,
  TrackingNumberValidator,
} from './validators/index.ts';

/** Defines a workflow whose gates and `if` functions are handed an order. */
export const defineWorkflow = defineAnyWorkflow as DefineWorkflow<GateRecord>;

// prettier-ignore
export const orderWorkflow = defineWorkflow({
  name: 'order',
  version: 1,
  initial: 'placed',
  states: ['placed', 'paid', 'assembled', 'packaged', 'shipped', 'received', 'exception', 'cancelled'],
  hooks: ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code', 'book_income', 'flag', 'void_label'],
  events: {
    advance_order: [
      { from: 'placed', to: 'paid', data: paying, validatesWith: [PaymentValidator], onTransition: 'pick_list' },
      { from: 'paid', to: 'assembled', data: assembling,
        validatesWith: [AddressValidator, PickValidator, ParcelsValidator, CarrierValidator], onTransition: 'shipping_label' },
      { from: 'assembled', to: 'packaged', data: packaging,
        validatesWith: [LabelValidator, TrackingNumberValidator], onTransition: 'ups_pickup' },
      { from: 'packaged', to: 'shipped', validatesWith: [LabelValidator], onTransition: 'send_tracking_code' },
      { from: 'shipped', to: 'received', onTransition: 'book_income' },
    ],
    exception: [
      { from: ['paid', 'assembled', 'packaged', 'shipped'], to: 'exception', data: withReason,
        validatesWith: [ReasonValidator], onTransition: 'flag' },
    ],
    resume: [{ from: 'exception', to: BACK, data: withNote }],
    cancel: [
      { from: ['placed', 'paid', 'assembled', 'packaged', 'exception'], to: 'cancelled', data: withReason,
        validatesWith: [ReasonValidator], onTransition: 'void_label' },
    ],
  },
});
