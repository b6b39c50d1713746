type Callable = (...args: never[]) => unknown;
type Leaf =
  string | number | bigint | boolean | symbol | Date | RegExp | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

type Below<T, Depth extends unknown[]> = unknown extends T
  ? `.${string}` | `[${string}`
  : T extends Leaf | null | undefined
    ? never
    : Depth['length'] extends 4
      ? `.${string}` | `[${string}`
      : T extends readonly (infer Item)[]
        ? `[${number}]` | `[${number}]${Below<Item, [...Depth, 0]>}`
        : `.${Keys<T, [...Depth, 0]>}`;

type Keys<T, Depth extends unknown[]> = {
  [K in keyof T & string]: T[K] extends Callable ? never : K | `${K}${Below<T[K], Depth>}`;
}[keyof T & string];

/** An attribute of `R`, such as `name`, `address.city` or `lines[0].quantity`. It is checked five levels deep. */
export type Path<R> = unknown extends R ? string : R extends unknown ? Keys<R, []> & string : never;

type Child<T, Key> = Key extends `${infer Name}[${string}]`
  ? Item<Child<T, Name>>
  : Key extends keyof NonNullable<T>
    ? NonNullable<T>[Key]
    : unknown;

/** The type of the value at a path. */
export type ValueAt<R, P> = P extends `${infer Head}.${infer Rest}` ? ValueAt<Child<R, Head>, Rest> : Child<R, P>;

/** An array's item, or the value itself. */
export type Item<V> = V extends readonly (infer Each)[] ? Each : V;

export type Key = string | number;

/** `lines[2].quantity` gives `['lines', 2, 'quantity']`. */
export function splitPath(path: string): Key[] {
  return Array.from(path.matchAll(/\[(\d+)\]|[^.[]+/g), ([name, index]) => (index ? Number(index) : name));
}

/** The reverse of `splitPath`, starting from `prefix`. The empty path is `base`. */
export function joinPath(keys: readonly PropertyKey[], prefix = ''): string {
  let path = prefix;
  for (const key of keys) path += typeof key === 'number' ? `[${key}]` : path ? `.${String(key)}` : String(key);
  return path || (keys.length > 0 ? '' : 'base');
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Looks at the prototype's depth, not its identity, so that an object from another realm counts too. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export type Reader = (record: unknown) => unknown;

/** Every object inherits `constructor`, `__proto__` and their like; only an own one is an attribute. */
function keyReader(key: PropertyKey): Reader {
  if (key in Object.prototype) return (from) => (isObject(from) && Object.hasOwn(from, key) ? from[key] : undefined);
  return (from) => (isObject(from) ? from[key] : undefined);
}

export function readKeys(record: unknown, keys: readonly PropertyKey[]): unknown {
  return keys.reduce((value, key) => keyReader(key)(value), record);
}

/** Parses a path once, for reading many records. A missing step reads as `undefined`. */
export function pathReader(path: string): Reader {
  const readers = splitPath(path).map(keyReader);
  if (readers.length === 0) return keyReader(path);
  return readers.reduce((outer, inner) => (record) => inner(outer(record)));
}

/** Assignment would take `__proto__` for the prototype. */
export function setOwn<V>(target: Record<string, V>, key: string, value: V): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
