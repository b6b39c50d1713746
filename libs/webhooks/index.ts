export { deliverySchema, WebhookDeliveries, type WebhookDelivery } from './deliveries.ts';
export { WebhookDispatcher } from './dispatcher.ts';
export * from './endpoints.ts';
export { type WebhookOptions, webhookOptionsShape } from './options.ts';
