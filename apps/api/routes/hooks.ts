import { type Hooks, hookSchema, hookStatus, type Store } from '#engine';
import { z } from 'zod';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

const hookQuery = pageQuery.extend({ status: hookStatus.optional(), hook: z.string().optional() });

export function hookRoutes(hooks: Hooks, store: Store): Route[] {
  return [
    route({
      name: 'listOrderHooks',
      method: 'get',
      path: '/v1/orders/{id}/hooks',
      role: 'viewer',
      packers: true,
      summary: "One order's hooks, in sequence",
      query: hookQuery,
      reply: listOf(hookSchema),
      handle: ({ id, query, inTurn }) =>
        inTurn(async () => hooks.list({ ...query, order_id: (await store.inspect(id)).record.id })),
    }),
    route({
      name: 'listHooks',
      method: 'get',
      path: '/v1/hooks',
      role: 'viewer',
      summary: 'The hooks of all orders',
      query: hookQuery,
      reply: listOf(hookSchema),
      handle: ({ query, inTurn }) => inTurn(() => hooks.list(query)),
    }),
    route({
      name: 'getHook',
      method: 'get',
      path: '/v1/hooks/{id}',
      role: 'viewer',
      summary: 'Read a hook',
      reply: hookSchema,
      handle: ({ id, inTurn }) => inTurn(() => hooks.get(id)),
    }),
    route({
      name: 'retryHook',
      method: 'post',
      path: '/v1/hooks/{id}/retry',
      role: 'operator',
      summary: 'Run a dead, failing or skipped hook again',
      reply: hookSchema,
      handle: ({ id, call }) => hooks.retry(id, call),
    }),
    route({
      name: 'skipHook',
      method: 'post',
      path: '/v1/hooks/{id}/skip',
      role: 'operator',
      summary: 'Give up a pending or dead hook, which frees the ones behind it',
      reply: hookSchema,
      handle: ({ id, call }) => hooks.skip(id, call),
    }),
  ];
}
