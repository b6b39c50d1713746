const NOTHING = {};

/**
 * `{ ...base, ...more }`, for the hot path. Node 20 gives a literal that begins with a spread a new hidden class each
 * time a property is added to it: 20 µs for 30 properties, against 2 µs when the first spread is empty.
 */
export function merged<Base extends object, More extends object | undefined = undefined>(
  base: Base,
  more?: More,
): More extends object ? Base & More : Base {
  return { ...NOTHING, ...base, ...more } as never;
}
