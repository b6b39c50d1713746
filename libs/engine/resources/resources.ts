import {
  type Database,
  deleteResource,
  holdResources,
  listResourceChanges,
  recordResourceChange,
  saveResource,
  type Sql,
  type StoredChange,
  type StoredResource,
} from '#db';
import { DEFAULT_ACTOR, frozen, isObject, type JsonObject, mergePatch, Problem, tryParse } from '#orders';
import { Errors } from '#validation';
import { z } from 'zod';
import { type Call, checkCall } from '../commands/call.ts';
import { once } from '../commands/idempotency.ts';
import type { Keyring } from '../log/keyring.ts';
import { DEFAULT_LIMIT, type Page, type PageQuery, readCount, readCursor, toPage } from '../page.ts';
import type { ResourceCache } from './cache.ts';
import { type Resource, type ResourceChange, type ResourceKind, type Shown, shownFields } from './kind.ts';

export interface ResourceParts {
  database: Database;
  keyring: Keyring;
  resources: ResourceCache;
}

/** A change has no dry run, and joins no transaction of the caller's. */
type Changer = Pick<Call, 'actor' | 'idempotencyKey'>;

const LONGEST_TEXT_IN_A_CHANGE = 2000;
const placeShape = z.object({ position: shownFields.position.optional() });

/**
 * The shops, the warehouses or the rules. A refusal throws a `Problem` with every reason, and saves nothing.
 *
 * ```ts
 * await waybill.warehouses.create({ name: 'boston', address, time_zone: 'America/New_York' });
 * ```
 */
export class Resources<Value extends Resource, Input = Partial<Value>> {
  readonly #parts: ResourceParts;
  readonly #values = new WeakMap<StoredResource, Value>();
  #made?: { rows: readonly StoredResource[]; all: ReadonlyMap<string, Value> };

  readonly #kind: ResourceKind<Value>;

  /** @internal */
  constructor(parts: ResourceParts, kind: ResourceKind<Value>) {
    this.#parts = parts;
    this.#kind = kind;
  }

  /**
   * All of this kind by name, in sequence and with their secrets. They are at most a second old. A resource that has
   * not changed stays the same object.
   * @internal
   */
  get current(): ReadonlyMap<string, Value> {
    const { rows } = this.#parts.resources;
    if (this.#made?.rows === rows) return this.#made.all;
    const all = new Map(this.#kind.fixed?.map((value) => [value.name, value]));
    for (const row of rows)
      if (row.kind === this.#kind.noun && !all.has(row.name)) all.set(row.name, this.#valueOf(row));
    this.#made = { rows, all };
    return all;
  }

  /**
   * Finds one by name, with its secrets, even if another process has only just added it.
   * @internal
   */
  async find(name: string): Promise<Value | undefined> {
    const { resources } = this.#parts;
    await (this.current.has(name) ? resources.freshen() : resources.read());
    return this.current.get(name);
  }

  async list(): Promise<Shown<Value>[]> {
    await this.#parts.resources.read();
    return [...this.current.values()].map((value, index) => this.#show(value, index + 1));
  }

  async get(name: string): Promise<Shown<Value>> {
    await this.#parts.resources.read();
    return this.#show(this.#named(name));
  }

  create(input: Input & { position?: number }, call: Changer = {}): Promise<Shown<Value>> {
    return this.#change(call, ['create', input], (sql) => this.#save(sql, input, undefined, call));
  }

  /** A merge patch: a field that is left out stays, and `null` removes one. */
  update(name: string, patch: object, call: Changer = {}): Promise<Shown<Value>> {
    return this.#change(call, ['update', name, patch], (sql) => this.#save(sql, patch, this.#changeable(name), call));
  }

  /** Deletes a setting. A shop or a warehouse that orders use is turned off instead. */
  remove(name: string, call: Changer = {}): Promise<Shown<Value>> {
    return this.#change(call, ['remove', name], async (sql) => {
      const before = this.#changeable(name);
      if (await this.#kind.isUsed?.(sql, name)) return this.#save(sql, { enabled: false }, before, call);
      await this.checked({ enabled: false }, before);
      await this.#record(sql, 'deleted', name, call, this.#differences(before, {}));
      await deleteResource(sql, this.#kind.noun, name);
      return { ...this.#show(before), deleted: true };
    });
  }

  /** Who changed what, newest first. The changes of a deleted setting are kept. */
  async changes({ name, after, limit = DEFAULT_LIMIT }: PageQuery & { name?: string } = {}): Promise<
    Page<ResourceChange>
  > {
    const query = { name, before: readCursor(after, readCount), limit: limit + 1 };
    const rows = await listResourceChanges(this.#parts.database.pool, this.#kind.noun, query);
    const changes = rows.map((row) => ({ ...row, changed_at: row.changed_at.toISOString() }));
    return toPage(changes, limit, ({ id }) => String(id));
  }

  /**
   * Checks a new resource, or a patch to `before`, and returns what would be saved. `errors` may already hold reasons.
   * @internal
   */
  async checked(sent: unknown, before?: Value, errors = this.#errors()): Promise<{ value: Value; position?: number }> {
    const { shape, secrets = [] } = this.#kind;
    if (!isObject(sent)) throw new Problem('malformed_request', `Send the ${this.#kind.noun} as a JSON object.`);
    const fields = without(sent, Object.keys(shownFields));
    const whole = mergePatch(
      without(
        before ?? {},
        secrets.filter((name) => name in sent),
      ),
      fields,
    ) as JsonObject;

    const [ofShape, ofPlace] = [this.#errors(), this.#errors()];
    const value = tryParse(shape, whole, ofShape) as Value | undefined;
    const position = tryParse(placeShape, { position: sent.position }, ofPlace)?.position;
    errors.merge(ofShape);
    errors.merge(ofPlace);
    if (before && whole.name !== before.name) errors.add('name', 'never_changes');
    await this.#kind.check?.(value ?? validFields(shape, whole), errors, { before, sent });
    if (!value || !errors.isEmpty()) throw Problem.invalid(errors);
    return { value, position };
  }

  async #change(call: Call, request: unknown[], work: (sql: Sql) => Promise<Shown<Value>>): Promise<Shown<Value>> {
    checkCall(call);
    const { resources } = this.#parts;
    const result = await once(this.#parts, call, [this.#kind.noun, ...request], async (sql) => {
      await holdResources(sql);
      await resources.read(sql);
      return work(sql);
    });
    await resources.read();
    return result;
  }

  async #save(sql: Sql, sent: unknown, before: Value | undefined, call: Call): Promise<Shown<Value>> {
    const { noun: kind, most, secrets = [], fixed = [] } = this.#kind;
    const names = [...this.current.keys()];
    const errors = this.#errors();
    if (!before && isObject(sent) && names.includes(sent.name as string)) errors.add('name', 'taken');
    if (!before && names.length >= most) errors.add('base', 'too_many_settings', { count: most });
    const { value, position: asked } = await this.checked(sent, before, errors);

    const { name } = value;
    const others = names.filter((one) => one !== name);
    const was = before && names.indexOf(name) + 1;
    const position = Math.max(fixed.length + 1, Math.min(asked ?? was ?? Infinity, others.length + 1));
    const fields = this.#differences({ ...before, position: was }, { ...value, position });
    if (Object.keys(fields).length === 0) return this.#show(value, position);

    const revision = await this.#record(sql, before ? 'changed' : 'created', name, call, fields);
    const hidden = Object.entries(value).filter(
      ([field, one]) => secrets.includes(field as never) && one !== undefined,
    );
    const sealed =
      hidden.length > 0 ? this.#parts.keyring.current.encrypt(JSON.stringify(Object.fromEntries(hidden))) : null;
    const row = { kind, name, revision, value: without(value, secrets), secrets: sealed };
    await saveResource(sql, row, others.toSpliced(position - 1, 0, name));
    return this.#show(value, position);
  }

  #record(
    sql: Sql,
    action: StoredChange['action'],
    name: string,
    { actor = DEFAULT_ACTOR }: Call,
    fields: StoredChange['fields'],
  ): Promise<number> {
    return recordResourceChange(sql, this.#kind.noun, { name, action, actor, fields });
  }

  #differences(before: object, after: object): StoredChange['fields'] {
    const [from, to] = [before, after] as [JsonObject, JsonObject];
    const shown = (field: string, value: unknown): unknown =>
      value !== undefined && this.#kind.secrets?.includes(field as never)
        ? '(secret)'
        : JSON.parse(JSON.stringify(value ?? null, shortened));
    const changed = Object.keys({ ...from, ...to }).filter(
      (field) => JSON.stringify(from[field]) !== JSON.stringify(to[field]),
    );
    return Object.fromEntries(
      changed.map((field) => [field, { from: shown(field, from[field]), to: shown(field, to[field]) }]),
    );
  }

  /** Secrets that no key on the keyring opens count as not set, so that an admin can enter them again. */
  #valueOf(row: StoredResource): Value {
    const known = this.#values.get(row);
    if (known) return known;
    const secrets = row.secrets && this.#parts.keyring.keyOf(row.secrets)?.decrypt(row.secrets);
    const value = frozen({ ...row.value, ...(JSON.parse(secrets ?? '{}') as object) } as Value);
    this.#values.set(row, value);
    return value;
  }

  #show(value: Value, position = [...this.current.keys()].indexOf(value.name) + 1): Shown<Value> {
    const { secrets = [], fixed = [] } = this.#kind;
    const visible = structuredClone(without(value, secrets)) as unknown as Value;
    return {
      ...visible,
      position,
      read_only: fixed.includes(value),
      secrets: secrets.filter((field) => value[field] !== undefined),
    };
  }

  #named(name: string): Value {
    const value = this.current.get(name);
    if (!value) throw Problem.notFound(this.#kind.noun);
    return value;
  }

  #changeable(name: string): Value {
    const value = this.#named(name);
    if (this.#kind.fixed?.includes(value)) throw Problem.on('base', 'set_by_variables');
    return value;
  }

  #errors(): Errors {
    return new Errors({}, { model: `${this.#kind.noun}<order` });
  }
}

const without = (value: object, fields: readonly string[]): JsonObject =>
  Object.fromEntries(Object.entries(value).filter(([field]) => !fields.includes(field)));

const shortened = (_: string, value: unknown): unknown =>
  typeof value === 'string' && value.length > LONGEST_TEXT_IN_A_CHANGE ? `(${value.length} characters)` : value;

/** Parses each field by itself, so that a mistake in one does not hide mistakes in the others. */
function validFields({ shape }: z.ZodObject, sent: JsonObject): object {
  return Object.fromEntries(
    Object.entries<z.ZodType>(shape).map(([field, its]) => [field, its.safeParse(sent[field]).data]),
  );
}
