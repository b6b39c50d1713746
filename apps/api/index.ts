export { saveValid, uniqueIn } from '#db';
export { PermanentFailure } from '#engine';
export type {
  BulkCommand,
  BulkResult,
  Call,
  Damage,
  Difference,
  EventFilter,
  FeedEntry,
  FeedPage,
  FeedQuery,
  FollowOptions,
  HookContext,
  HookDefinition,
  HookFilter,
  HookFunction,
  HookRun,
  Logger,
  Moment,
  NewPayment,
  NewRefund,
  NewReturn,
  NextTransition,
  OrderEdit,
  OrderFilter,
  Overview,
  Page,
  PageQuery,
  RebuildOptions,
  RebuildReport,
  RehearsalOptions,
  RehearsalReport,
  Reshipment,
  Retention,
  RetryPolicy,
  ReturnCancellation,
  ReturnReceipt,
  Split,
  TraceContext,
  Upgrade,
  UpgradeReport,
  Verification,
  VerifyOptions,
  VerifyReport,
} from '#engine';
export { html } from '#fulfilment';
export type {
  Carrier,
  CarrierLabel,
  ParcelStatus,
  PickupWindow,
  Rate,
  Shipment,
  TrackingMailTemplate,
} from '#fulfilment';
export type { InboundSettings } from '#shops';
export {
  AddressValidator,
  CarrierValidator,
  defineWorkflow,
  LabelValidator,
  orderWorkflow,
  ParcelsValidator,
  PaymentValidator,
  PickValidator,
  Problem,
  ReasonValidator,
  TrackingNumberValidator,
} from '#orders';
export type {
  Address,
  CarrierChoice,
  CommandData,
  CommandEventData,
  Customer,
  Deadline,
  GateRecord,
  Json,
  JsonObject,
  Label,
  Line,
  Memory,
  NewOrder,
  Order,
  OrderEvent,
  OrderPatch,
  OrderReturn,
  OrderShipment,
  OrderVocabulary,
  Parcel,
  Payment,
  PaymentTerms,
  ProblemCode,
  RecordedPayment,
  Remembered,
  Sender,
  TransitionCommand,
  Units,
} from '#orders';
export { BACK, defineCommand, toMermaid, type Workflow, WorkflowError } from '#state-machine';
export { Errors, Validator } from '#validation';
export type { WebhookOptions } from '#webhooks';
export type { Caller, Role } from './api-keys.ts';
export { type Config, defineConfig } from './config.ts';
export type { HookContextOf } from './typed-hooks.ts';
export type { RouterOptions } from './http/router.ts';
export type { WaybillOptions } from './services.ts';
export { createWaybill, type Waybill } from './waybill.ts';
