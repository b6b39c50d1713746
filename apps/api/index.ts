export { saveValid, uniqueIn } from '#db';
export { PermanentFailure } from '#engine';
export type {
  BulkCommand,
  BulkResult,
  Call,
  HookContext,
  HookDefinition,
  HookFilter,
  HookFunction,
  HookRun,
} from '#engine';
export type {
  Logger,
  NextTransition,
  OrderFilter,
  Page,
  PageQuery,
  Retention,
  RetryPolicy,
  TraceContext,
  Upgrade,
  UpgradeReport,
  WebhookOptions,
} from '#engine';
export type { Damage, EventFilter, FeedEntry, FeedPage, FeedQuery, FollowOptions, Moment, Overview } from '#engine';
export type { RebuildOptions, RebuildReport, Verification, VerifyOptions, VerifyReport } from '#engine';
export { html } from '#fulfilment';
export type { Carrier, CarrierLabel, PickupWindow, Shipment, TrackingMailTemplate } from '#fulfilment';
export type { InboundSettings } from '#intake';
export { defineWorkflow, orderWorkflow, Problem } from '#orders';
export { AddressValidator, CarrierValidator, LabelValidator, ParcelsValidator, PaymentValidator } from '#orders';
export { PickValidator, ReasonValidator, TrackingNumberValidator } from '#orders';
export type { Address, Customer, Deadline, GateRecord, Json, JsonObject, Label, Line, NewOrder, Order } from '#orders';
export type { OrderEvent, OrderPatch, Parcel, Payment, ProblemCode, TransitionCommand } from '#orders';
export { BACK, toMermaid, type Workflow, WorkflowError } from '#state-machine';
export { Errors, Validator } from '#validation';
export type { Caller, Role } from './api-keys.ts';
export { type Config, defineConfig } from './config.ts';
export type { RouterOptions } from './http/router.ts';
export type { WaybillOptions } from './services.ts';
export { createWaybill, type Waybill } from './waybill.ts';
