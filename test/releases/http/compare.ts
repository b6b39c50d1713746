import { type Flow, type Schema, SchemaComparison } from './schemas.ts';

type Content = Record<string, { schema?: Schema }>;
type Reply = { $ref?: string; content?: Content };

interface Operation {
  operationId: string;
  'x-role': string;
  parameters: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, Reply>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; responses: Record<string, Reply> };
}

const ROLES = ['public', 'viewer', 'operator', 'admin'];

/** What a client that was written against the document `before` would miss in the document `after`. */
export function httpBreaks(before: OpenApi, after: OpenApi): string[] {
  const schemas = new SchemaComparison(before.components.schemas, after.components.schemas);

  function compareOperation(old: Operation, now: Operation, at: string): string[] {
    const [oldRole, newRole] = [old['x-role'], now['x-role']];
    return [
      ...(old.operationId === now.operationId ? [] : [`${at} is no longer named ${old.operationId}`]),
      ...(ROLES.slice(0, ROLES.indexOf(oldRole) + 1).includes(newRole) ? [] : [`${at} now needs the role ${newRole}`]),
      ...compareParameters(old, now, at),
      ...(now.requestBody?.required && !old.requestBody?.required ? [`${at} now needs a body`] : []),
      ...compareContent(old.requestBody?.content, now.requestBody?.content, 'request', `${at} body`),
      ...Object.entries(old.responses).flatMap(([status, reply]) => {
        if (!now.responses[status]) return `${at} no longer answers ${status}`;
        // The problem document is the same for every route, so it is named once.
        const place = reply.$ref ? 'a problem' : `${at} reply`;
        return compareContent(contentOf(reply, before), contentOf(now.responses[status], after), 'reply', place);
      }),
    ];
  }

  function compareParameters(old: Operation, now: Operation, at: string): string[] {
    const find = ({ parameters }: Operation, wanted: Operation['parameters'][number]) =>
      parameters.find((one) => one.in === wanted.in && one.name.toLowerCase() === wanted.name.toLowerCase());
    return [
      ...old.parameters.flatMap((one) => {
        const [kept, place] = [find(now, one), `${at} ${one.in} ${one.name}`];
        return kept ? schemas.compare(one.schema, kept.schema, 'request', place) : `${place} was removed`;
      }),
      ...now.parameters
        .filter((one) => one.required && !find(old, one)?.required)
        .map((one) => `${at} ${one.in} ${one.name} is now required`),
    ];
  }

  function compareContent(old: Content = {}, now: Content = {}, flow: Flow, at: string): string[] {
    return Object.entries(old).flatMap(([type, { schema = {} }]) =>
      now[type] ? schemas.compare(schema, now[type].schema ?? {}, flow, at) : `${at} can no longer be ${type}`,
    );
  }

  const breaks = Object.entries(before.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, old]) => {
      const [now, at] = [after.paths[path]?.[method], `${method.toUpperCase()} ${path}`];
      return now ? compareOperation(old, now, at) : `${at} was removed`;
    }),
  );
  return [...new Set(breaks)];
}

function contentOf({ $ref, content }: Reply, { components }: OpenApi): Content | undefined {
  return $ref ? components.responses[$ref.split('/').at(-1) as string].content : content;
}
