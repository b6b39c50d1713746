import { pageOf } from '#engine';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';
import { newPersonShape, personChangesShape, personSchema, type Staff } from '../staff/staff.ts';

export function staffRoutes(staff: Staff): Route[] {
  const all = { path: '/v1/staff', role: 'admin' } as const;
  const one = { path: '/v1/staff/{name}', role: 'admin', reply: personSchema } as const;
  return [
    route({
      ...all,
      name: 'listStaff',
      method: 'get',
      summary: 'List the people who may sign in',
      query: pageQuery,
      reply: listOf(personSchema),
      handle: async ({ query }) => pageOf(await staff.list(), query),
    }),
    route({
      ...all,
      name: 'addStaff',
      method: 'post',
      summary: 'Let a person sign in',
      body: newPersonShape,
      status: 201,
      reply: personSchema,
      handle: ({ body, call }) => staff.add(body, call),
    }),
    route({
      ...one,
      name: 'getStaff',
      method: 'get',
      summary: 'Read a member of staff',
      handle: ({ req }) => staff.get(String(req.params.name)),
    }),
    route({
      ...one,
      name: 'updateStaff',
      method: 'patch',
      summary: 'Change a member of staff',
      description: 'A new `role` holds at once. A new `email` clears `subject`. A new one of either signs them out.',
      body: personChangesShape,
      handle: ({ req, body, call }) => staff.change(String(req.params.name), body, call),
    }),
    route({
      ...one,
      name: 'removeStaff',
      method: 'delete',
      summary: 'Remove a member of staff, and end their sessions',
      handle: ({ req, call }) => staff.remove(String(req.params.name), call),
    }),
  ];
}
