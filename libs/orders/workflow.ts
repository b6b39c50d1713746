import { BACK, type DefineCommand, defineCommand, workflowsOf } from '#state-machine';
import { AddressValidator } from './address/address-validator.ts';
import { type CommandData, type CommandEventData, type CommandName, commands } from './commands/list.ts';
import { CarrierValidator } from './gates/carrier.ts';
import type { GateRecord } from './gates/gate-record.ts';
import { LabelValidator } from './gates/label.ts';
import { ParcelsValidator } from './gates/parcels.ts';
import { PaymentValidator } from './gates/payment.ts';
import { PickValidator } from './gates/pick.ts';
import { ReasonValidator } from './gates/reason.ts';
import { TrackingNumberValidator } from './gates/tracking-number.ts';
import { assembling, packaging, paying, withNote, withReason } from './model/facts.ts';
import { type Meaning, MEANINGS } from './model/meanings.ts';
import type { Remembered } from './model/record.ts';

/** What a workflow of orders can say of its states, and the commands that it can put gates and hooks on. */
export interface OrderVocabulary {
  meanings: Meaning | 'shipments_begin';
  commands: { [Name in CommandName]: CommandData<Name> } & { place: object };
  kept: CommandEventData;
  remembered: Omit<Remembered, 'data'>;
}

/** Defines a workflow whose gates and `if` functions are handed an order. */
export const defineWorkflow = workflowsOf<GateRecord, OrderVocabulary>({
  meanings: [...MEANINGS, 'shipments_begin'],
  commands: ['place', ...Object.keys(commands)],
});

/**
 * A command of your own, for a workflow's `commands`. It writes the event `command.<name>`, and changes no state.
 *
 * ```ts
 * orderWorkflow.extend({ commands: { record_serial: defineCommand({ data: z.object({ serial: z.string() }) }) } });
 * ```
 */
export const defineOwnCommand = defineCommand as DefineCommand<GateRecord, OrderVocabulary>;

// prettier-ignore
export const orderWorkflow = defineWorkflow({
  name: 'order',
  version: 1,
  initial: 'placed',
  states: ['placed', 'paid', 'assembled', 'packaged', 'shipped', 'received', 'exception', 'cancelled'],
  meanings: {
    shipments_begin: 'paid', assembled: 'assembled', shipped: 'shipped', exception: 'exception', cancelled: 'cancelled',
  },
  hooks: ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code', 'book_income', 'flag', 'void_label'],
  events: {
    advance_order: [
      { from: 'placed', to: 'paid', data: paying, validatesWith: [PaymentValidator], onTransition: 'pick_list' },
      { from: 'paid', to: 'assembled', data: assembling,
        validatesWith: [AddressValidator, PickValidator, ParcelsValidator, CarrierValidator], onTransition: 'shipping_label' },
      { from: 'assembled', to: 'packaged', data: packaging,
        validatesWith: [LabelValidator, TrackingNumberValidator], onTransition: 'ups_pickup' },
      { from: 'packaged', to: 'shipped', data: packaging,
        validatesWith: [LabelValidator, TrackingNumberValidator], onTransition: 'send_tracking_code' },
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
