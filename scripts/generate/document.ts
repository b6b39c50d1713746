import { openApiDocument } from '../../apps/api/http/openapi.ts';
import { allRoutes } from '../../apps/api/routes/index.ts';
import { type Schema, simplified } from './schema.ts';

type Content = { content: Record<string, { schema?: Schema }> };

interface Operation {
  operationId: string;
  parameters: { name: string; in: string; required?: boolean; description?: string; schema: Schema }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** No route is called, so nothing stands behind them. With no workflow, the document is that of every installation. */
const nothing: object = new Proxy({}, { get: (_, key) => (key === 'all' ? [] : nothing) });
const { paths, components } = JSON.parse(JSON.stringify(openApiDocument(allRoutes(nothing as never)))) as Document;

function operation(name: string): Operation {
  const operations = Object.values(paths).flatMap((methods) => Object.values(methods));
  const found = operations.find(({ operationId }) => operationId === name);
  if (!found) throw new Error(`The OpenAPI document has no operation "${name}".`);
  return found;
}

function jsonOf(message: Content | undefined, name: string): Schema {
  const schema = message?.content['application/json']?.schema;
  if (!schema) throw new Error(`The operation "${name}" has no such JSON.`);
  return simplified(schema, components.schemas);
}

export const bodyOf = (name: string): Schema => jsonOf(operation(name).requestBody, name);

export const replyOf = (name: string): Schema => jsonOf(Object.values(operation(name).responses)[0], name);

/** The query as the client takes it, which writes a `Date` or a boolean as text. */
export function queryOf(name: string, ...leftOut: string[]): Schema {
  const parameters = operation(name).parameters.filter((one) => one.in === 'query' && !leftOut.includes(one.name));
  const typeOf = (schema: Schema): Schema => {
    if (schema.format === 'date-time') return { tsType: 'Date | string' };
    return String(schema.enum) === 'true,false' ? { type: 'boolean' } : simplified(schema, components.schemas);
  };
  return {
    type: 'object',
    properties: Object.fromEntries(
      parameters.map(({ name, schema, description }) => [name, { ...typeOf(schema), description }]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
}
