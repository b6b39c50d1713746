import { pageOf } from '#engine';
import {
  deliverySchema,
  endpointPatchShape,
  endpointSchema,
  newEndpointShape,
  type WebhookDeliveries,
  type WebhookEndpoints,
} from '#webhooks';
import { z } from 'zod';
import { flagParameter, listOf, pageQuery, route, type Route } from '../http/route.ts';

const withSecret = endpointSchema.extend({ secret: z.string() });

export function webhookEndpointRoutes(endpoints: WebhookEndpoints): Route[] {
  const all = { path: '/v1/webhook-endpoints', role: 'admin' } as const;
  const one = { path: '/v1/webhook-endpoints/{id}', role: 'admin', reply: endpointSchema } as const;
  return [
    route({
      ...all,
      name: 'listWebhookEndpoints',
      method: 'get',
      summary: 'List webhook endpoints',
      query: pageQuery.extend({ failing: flagParameter.optional() }),
      reply: listOf(endpointSchema),
      handle: async ({ query }) => pageOf(await endpoints.list(query), query),
    }),
    route({
      ...all,
      name: 'createWebhookEndpoint',
      method: 'post',
      summary: 'Add a webhook endpoint',
      description: 'It is sent the events that follow. Only this reply has its secret.',
      body: newEndpointShape,
      status: 201,
      reply: withSecret,
      handle: ({ body, call }) => endpoints.create(body, call),
    }),
    route({
      ...one,
      name: 'getWebhookEndpoint',
      method: 'get',
      summary: 'Read a webhook endpoint',
      handle: ({ id }) => endpoints.get(id),
    }),
    route({
      ...one,
      name: 'updateWebhookEndpoint',
      method: 'patch',
      summary: 'Change, pause or enable a webhook endpoint',
      body: endpointPatchShape,
      handle: ({ id, body, call }) => endpoints.update(id, body, call),
    }),
    route({
      ...one,
      name: 'deleteWebhookEndpoint',
      method: 'delete',
      summary: 'Delete a webhook endpoint and its deliveries',
      handle: ({ id }) => endpoints.remove(id),
    }),
    route({
      name: 'rotateWebhookSecret',
      method: 'post',
      path: '/v1/webhook-endpoints/{id}/rotate-secret',
      role: 'admin',
      summary: 'Give a webhook endpoint a new secret',
      description: 'For 24 hours each delivery is also signed with the old one.',
      reply: withSecret,
      handle: ({ id, call }) => endpoints.rotateSecret(id, call),
    }),
  ];
}

export function webhookDeliveryRoutes(deliveries: WebhookDeliveries): Route[] {
  return [
    route({
      name: 'listWebhookDeliveries',
      method: 'get',
      path: '/v1/webhook-deliveries',
      role: 'admin',
      summary: 'Webhook deliveries with their attempts, newest first',
      query: pageQuery.extend({
        status: deliverySchema.shape.status.optional(),
        failing: flagParameter.optional().describe('It is pending, and its last attempt failed.'),
        endpoint_id: z.guid().optional(),
        order_id: z.guid().optional(),
      }),
      reply: listOf(deliverySchema),
      handle: ({ query }) => deliveries.list(query),
    }),
    route({
      name: 'getWebhookDelivery',
      method: 'get',
      path: '/v1/webhook-deliveries/{id}',
      role: 'admin',
      summary: 'Read a webhook delivery',
      reply: deliverySchema,
      handle: ({ id }) => deliveries.get(id),
    }),
    route({
      name: 'resendWebhookDelivery',
      method: 'post',
      path: '/v1/webhook-deliveries/{id}/resend',
      role: 'admin',
      summary: 'Send a webhook delivery again',
      description: "The reply's `waits_for` says what must happen before it is sent.",
      reply: deliverySchema,
      handle: ({ id, call }) => deliveries.resend(id, call),
    }),
  ];
}
