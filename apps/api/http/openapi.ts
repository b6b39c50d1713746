import { z } from 'zod';
import { problemReply } from '../routes/replies.ts';
import { version } from '../version.ts';
import { isMedia, type Media, type Route } from './route.ts';

type Schema = Record<string, unknown>;

const header = (name: string, description: string): object => ({
  name,
  in: 'header',
  description,
  schema: { type: 'string' },
});
const idempotencyKey = header(
  'Idempotency-Key',
  'The same key and request again gives the first reply, and writes nothing.',
);
const prefer = header('Prefer', "`wait=SECONDS` holds the reply until none of the order's hooks is due or running.");
const acceptLanguage = header('Accept-Language', 'The language of validation messages: `en`, `de`, `fr` or `es`.');

/** OpenAPI 3.1, from the routes' own schemas. */
export function openApiDocument(routes: Route[]): object {
  const schemas: Record<string, Schema> = {};

  /** A schema that has an `id` becomes a component. */
  function jsonSchema(shape: z.ZodType, io: 'input' | 'output'): Schema {
    const made = z.toJSONSchema(z.object({ shape }), { io, unrepresentable: 'any', override: openReplies(io) });
    const { $defs, properties } = JSON.parse(
      JSON.stringify(made).replaceAll('"#/$defs/', '"#/components/schemas/'),
    ) as {
      $defs?: Record<string, Schema>;
      properties: { shape: Schema };
    };
    for (const [name, schema] of Object.entries($defs ?? {})) schemas[name] = { ...schema, id: undefined };
    return properties.shape;
  }

  function content(body: z.ZodType | Media, io: 'input' | 'output'): object {
    if (isMedia(body)) return Object.fromEntries(body.types.map((type) => [type, {}]));
    return { 'application/json': { schema: jsonSchema(body, io) } };
  }

  function parameters({ path, method, query }: Route): object[] {
    const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    }));
    const inQuery = Object.entries<z.ZodType>(query?.shape ?? {}).map(([name, shape]) => {
      const { description, ...schema } = jsonSchema(shape, 'input');
      return { name, in: 'query', required: !shape.safeParse(undefined).success, description, schema };
    });
    const writes = method === 'post' || method === 'patch';
    const waits = writes && /^\/v1\/(orders|transitions|hooks)/.test(path);
    return [...inPath, ...inQuery, ...(writes ? [idempotencyKey, acceptLanguage] : []), ...(waits ? [prefer] : [])];
  }

  function operation(route: Route): object {
    const { name, path, role, packers, summary, description, body, status = 200, reply } = route;
    const needs = `Needs the role \`${role}\`${packers ? ' or `packer`' : ''}.`;
    return {
      operationId: name,
      tags: [/^\/v1\/(\w+)/.exec(path)?.[1] ?? 'health'],
      summary,
      description: [description, role !== 'public' && needs].filter(Boolean).join('\n\n'),
      'x-role': role,
      security: role === 'public' ? [] : undefined,
      parameters: parameters(route),
      requestBody: body && { required: true, content: content(body, 'input') },
      responses: {
        [status]: { description: summary, content: content(reply, 'output') },
        default: { $ref: '#/components/responses/Problem' },
      },
    };
  }

  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) (paths[route.path] ??= {})[route.method] = operation(route);
  const problem = { 'application/problem+json': { schema: jsonSchema(problemReply, 'output') } };
  return {
    openapi: '3.1.0',
    info: { title: 'Waybill', version, description: 'Money is an integer of minor units. Times are RFC 3339 in UTC.' },
    servers: [{ url: '.' }],
    security: [{ apiKey: [] }],
    paths,
    components: {
      schemas,
      responses: { Problem: { description: 'Why the request failed (RFC 9457)', content: problem } },
      securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } },
    },
  };
}

/** Removes `additionalProperties: false` from the schemas of replies, because a later release may add fields. */
function openReplies(io: 'input' | 'output'): (context: { jsonSchema: Schema }) => void {
  return ({ jsonSchema }) => {
    if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  };
}
