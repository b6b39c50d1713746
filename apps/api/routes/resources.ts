import { pageOf, type Resource, resourceChangeSchema, type Resources, type ResourceType, shownFields } from '#engine';
import { z } from 'zod';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

/** The routes of one kind of setting, under `/v1/<noun>s`. `readers` says who may read it. Only an admin changes it. */
export function resourceRoutes<Value extends Resource, Input>(
  { noun, shape, secrets = [] }: ResourceType<Value>,
  resources: Resources<Value, Input>,
  readers: Pick<Route, 'role' | 'packers'>,
): Route[] {
  const title = noun.replace(/^./, (first) => first.toUpperCase());
  const visible = Object.entries<z.ZodType>(shape.shape).filter(([field]) => !secrets.includes(field as never));
  const reply = z
    .object({ ...Object.fromEntries(visible.map(([field, its]) => [field, asGiven(its)])), ...shownFields })
    .meta({ id: title });
  const body = z.strictObject({ ...shape.shape, position: shownFields.position.optional() });
  const all = `/v1/${noun}s`;
  const one = { path: `${all}/{name}`, reply };

  return [
    route({
      ...readers,
      name: `list${title}s`,
      method: 'get',
      path: all,
      summary: `List the ${noun}s`,
      query: pageQuery,
      reply: listOf(reply),
      handle: async ({ query }) => pageOf(await resources.list(), query),
    }),
    route({
      name: `create${title}`,
      method: 'post',
      path: all,
      role: 'admin',
      summary: `Add a ${noun}`,
      description: 'A change reaches every process within two seconds.',
      body,
      status: 201,
      reply,
      handle: ({ body, call }) => resources.create(body as Input & object, call),
    }),
    route({
      ...one,
      ...readers,
      name: `get${title}`,
      method: 'get',
      summary: `Read a ${noun}`,
      handle: ({ req }) => resources.get(String(req.params.name)),
    }),
    route({
      ...one,
      name: `update${title}`,
      method: 'patch',
      role: 'admin',
      summary: `Change a ${noun}, or turn it off or on`,
      description: 'A merge patch (RFC 7396): a field that is left out stays, and `null` removes one.',
      body: body.partial(),
      handle: ({ req, body, call }) => resources.update(String(req.params.name), body as object, call),
    }),
    route({
      ...one,
      name: `delete${title}`,
      method: 'delete',
      role: 'admin',
      summary: `Delete a ${noun}`,
      description: 'A shop or a warehouse that orders use is turned off instead.',
      handle: ({ req, call }) => resources.remove(String(req.params.name), call),
    }),
    route({
      name: `list${title}Changes`,
      method: 'get',
      path: `/v1/${noun}-changes`,
      role: 'admin',
      summary: `Who changed which ${noun}, and when, newest first`,
      query: pageQuery.extend({ name: z.string().max(40).optional() }),
      reply: listOf(resourceChangeSchema),
      handle: ({ query }) => resources.changes(query),
    }),
  ];
}

/** A field's schema for replies. It is the input's schema, except that a field with a default is always present. */
function asGiven(field: z.ZodType): z.ZodType {
  const { $schema, default: byDefault, ...schema } = z.toJSONSchema(field, { io: 'input', unrepresentable: 'any' });
  const described = z.unknown().meta(schema);
  const absent = field.safeParse(undefined);
  return absent.success && absent.data === undefined ? described.optional() : described.nonoptional();
}
