import { pageOf } from '#engine';
import { z } from 'zod';
import { type ApiKeys, keySchema, newKeyShape, roles } from '../api-keys.ts';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

export function keyRoutes(keys: ApiKeys): Route[] {
  return [
    route({
      name: 'getCaller',
      method: 'get',
      path: '/v1/me',
      role: 'viewer',
      packers: true,
      summary: 'Who you are to Waybill',
      reply: z.object({
        name: z.string(),
        actor: z.string().describe('What events call this caller.'),
        role: z.enum(roles),
      }),
      handle: ({ caller: { actor, role } }) => ({ name: actor.replace(/^(key|staff):/, ''), actor, role }),
    }),
    route({
      name: 'listKeys',
      method: 'get',
      path: '/v1/keys',
      role: 'admin',
      summary: 'List API keys',
      query: pageQuery,
      reply: listOf(keySchema),
      handle: async ({ query }) => pageOf(await keys.list(), query),
    }),
    route({
      name: 'createKey',
      method: 'post',
      path: '/v1/keys',
      role: 'admin',
      summary: 'Make an API key',
      description: 'Only this reply has the key itself.',
      body: newKeyShape,
      status: 201,
      reply: keySchema.extend({ key: z.string() }),
      handle: ({ body, call }) => keys.create(body, call),
    }),
    route({
      name: 'revokeKey',
      method: 'delete',
      path: '/v1/keys/{id}',
      role: 'admin',
      summary: 'Revoke an API key',
      reply: keySchema,
      handle: ({ id }) => keys.revoke(id),
    }),
  ];
}
