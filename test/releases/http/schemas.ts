/** JSON Schema, as far as it is compared. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  [keyword: string]: unknown;
}

/** Whether the client sends the value, or gets it. */
export type Flow = 'request' | 'reply';

const FLOORS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const CEILINGS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const STRUCTURE = ['type', 'enum', 'const', 'properties', 'required', 'additionalProperties', 'items'];
const PROSE = ['title', 'description', 'example', 'examples', 'deprecated'];

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Compares schemas of two documents, whose `$ref`s lead to the given components. */
export class SchemaComparison {
  private readonly open = new Set<string>();

  constructor(
    private readonly oldComponents: Record<string, Schema> = {},
    private readonly newComponents: Record<string, Schema> = {},
  ) {}

  compare(old: Schema, now: Schema, flow: Flow, at: string): string[] {
    const key = JSON.stringify([old, now, flow]);
    if (this.open.has(key)) return [];
    this.open.add(key);
    const [before, after] = [alternatives(old, this.oldComponents), alternatives(now, this.newComponents)];
    // Each pair is compared once. Comparing it from both sides would double the work at every level.
    const pairs = before.flatMap((a) =>
      after.filter((b) => isKindKept(a, b, flow)).map((b) => ({ a, b, breaks: this.compareOneKind(a, b, flow, at) })),
    );
    pairs.sort((one, other) => one.breaks.length - other.breaks.length);
    const kept = before.filter(({ type }) => flow === 'request' || type !== 'null');
    const given = flow === 'reply' ? after : [];
    const breaks = [
      ...kept.flatMap(
        (one) => pairs.find(({ a }) => a === one)?.breaks ?? `${at} can no longer be ${one.type ?? 'anything'}`,
      ),
      ...given.flatMap(
        (one) => pairs.find(({ b }) => b === one)?.breaks ?? `${at} may now be ${one.type ?? 'anything'}`,
      ),
    ];
    this.open.delete(key);
    return [...new Set(breaks)];
  }

  private compareOneKind(old: Schema, now: Schema, flow: Flow, at: string): string[] {
    return [
      ...compareValues(old, now, flow, at),
      ...compareLimits(old, now, flow, at),
      ...this.compareProperties(old, now, flow, at),
      ...(old.items || now.items ? this.compare(old.items ?? {}, now.items ?? {}, flow, `${at}[]`) : []),
    ];
  }

  private compareProperties(old: Schema, now: Schema, flow: Flow, at: string): string[] {
    const only = (a: Schema, b: Schema) => (a.required ?? []).filter((name) => !b.required?.includes(name));
    const kept = Object.entries(old.properties ?? {}).flatMap(([name, schema]) => {
      const counterpart = now.properties?.[name];
      return counterpart ? this.compare(schema, counterpart, flow, `${at}.${name}`) : `${at}.${name} was removed`;
    });
    const presence =
      flow === 'request'
        ? only(now, old).map((name) => `${at}.${name} is now required`)
        : only(old, now).flatMap((name) => (now.properties?.[name] ? `${at}.${name} may now be missing` : []));
    return [...kept, ...presence, ...this.compareOtherKeys(old, now, flow, at)];
  }

  private compareOtherKeys(old: Schema, now: Schema, flow: Flow, at: string): string[] {
    const [before, after] = [old, now].map(({ additionalProperties: rest = true }) => (rest === true ? {} : rest));
    if (!before) return [];
    if (!after) return flow === 'request' ? [`${at} no longer takes other keys`] : [];
    return this.compare(before, after, flow, `${at}.*`);
  }
}

/** One schema for each kind of value that is allowed. */
function alternatives(schema: Schema, components: Record<string, Schema>): Schema[] {
  const { $ref, anyOf, oneOf, ...rest } = schema;
  const choices = $ref ? [components[$ref.split('/').at(-1) as string]] : (anyOf ?? oneOf);
  if (choices) return choices.flatMap((choice) => alternatives({ ...rest, ...choice }, components));
  return [rest.type].flat().map((type) => ({ ...rest, type }));
}

function isKindKept(old: Schema, now: Schema, flow: Flow): boolean {
  const [sent, taken] = flow === 'request' ? [old.type, now.type] : [now.type, old.type];
  return taken === undefined || sent === taken || (sent === 'integer' && taken === 'number');
}

/** A list of values may grow, in a reply too. */
function compareValues(old: Schema, now: Schema, flow: Flow, at: string): string[] {
  const [before, after] = [old, now].map((schema) => ('const' in schema ? [schema.const] : schema.enum));
  if (!after) return [];
  if (!before) return flow === 'request' ? [`${at} now takes only ${after.join(', ')}`] : [];
  return before.filter((value) => !after.includes(value)).map((value) => `${at} can no longer be "${value}"`);
}

/** In a request, a keyword that is not known here counts as a new limit. */
function compareLimits(old: Schema, now: Schema, flow: Flow, at: string): string[] {
  const keywords = flow === 'reply' ? ['format', 'allOf', 'prefixItems'] : Object.keys({ ...old, ...now });
  const isBroken = (keyword: string) => {
    const [before, after] = [old[keyword], now[keyword]];
    if (same(before, after) || STRUCTURE.includes(keyword) || PROSE.includes(keyword)) return false;
    if (flow === 'reply' || keyword === 'default') return before !== undefined;
    if (after === undefined) return false;
    if (FLOORS.includes(keyword)) return !(Number(after) < Number(before));
    if (CEILINGS.includes(keyword)) return !(Number(after) > Number(before));
    return true;
  };
  const show = (value: unknown) => JSON.stringify(value) ?? 'none';
  return keywords.filter(isBroken).map((key) => `${at}: ${key} was ${show(old[key])}, and is now ${show(now[key])}`);
}
