const FIELDS = Symbol('fields');

type Key = string | number;

interface Holder {
  [FIELDS]: { values: Map<Key, unknown>; make(key: Key): unknown };
}

// V8 puts accessors in its old generation. An accessor that closed over a value would keep that value alive until a
// full collection, which costs several times as much as making the value. So all objects share the accessors, and each
// object holds its own values.
const accessors = new Map<Key, PropertyDescriptor>();

function accessorOf(key: Key): PropertyDescriptor {
  const accessor = accessors.get(key) ?? {
    enumerable: true,
    configurable: true,
    get(this: Holder): unknown {
      const fields = this[FIELDS];
      if (!fields.values.has(key)) fields.values.set(key, fields.make(key));
      return fields.values.get(key);
    },
    set(this: Holder, value: unknown): void {
      this[FIELDS].values.set(key, value);
    },
  };
  accessors.set(key, accessor);
  return accessor;
}

/** Gives the target these fields. Each is made when it is first read, and can be written or deleted as any other. */
export function madeOnRead<Target extends object, Name extends Key>(
  target: Target,
  keys: Name[],
  make: (key: Name) => unknown,
): Target {
  Object.defineProperty(target, FIELDS, { value: { values: new Map(), make } });
  for (const key of keys) Object.defineProperty(target, key, accessorOf(key));
  return target;
}
