const MOST_ENTRIES = 2000;
const LONGEST_KEY = 500;

/** Caches what `make` returned. Keys can come from requests (an unknown field's name), so it is bounded. */
export class Memo<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #make: (key: Key) => Value;

  constructor(make: (key: Key) => Value) {
    this.#make = make;
  }

  get(key: Key): Value {
    return this.#values.get(key) ?? this.#cache(key);
  }

  #cache(key: Key): Value {
    const value = this.#make(key);
    if (this.#values.size >= MOST_ENTRIES) this.#values.clear();
    if (typeof key !== 'string' || key.length <= LONGEST_KEY) this.#values.set(key, value);
    return value;
  }
}
