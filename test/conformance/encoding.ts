import { range, type Errors } from '#validation';

export interface Collections {
  main: Errors;
  other?: Errors;
}

type Tagged = Record<string, unknown>;

const RangeClass = range(0, 0).constructor;

function mapValues(object: object, change: (value: unknown) => unknown): Tagged {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** Turns the `$regexp`, `$range`, `$date` and other tags of a case into the values that they stand for. */
export function decode(json: unknown, collections?: Collections): unknown {
  if (Array.isArray(json)) return json.map((item) => decode(item, collections));
  if (typeof json !== 'object' || json === null) return json;
  const tag = json as Tagged;
  if ('$regexp' in tag) return new RegExp(tag.$regexp as string, tag.flags as string);
  if ('$date' in tag) return new Date(tag.$date as string);
  if ('$bigint' in tag) return BigInt(tag.$bigint as string);
  if ('$attribute' in tag) return (record: Tagged) => record[tag.$attribute as string];
  if ('$errors' in tag) return collections?.[tag.$errors as keyof Collections];
  if ('$error' in tag) return [...(collections?.other ?? [])][tag.$error as number];
  if ('$range' in tag) {
    const [min, max] = decode(tag.$range) as [number | null, number | null];
    return range(min, max, { excludeEnd: tag.excludeEnd === true });
  }
  return mapValues(tag, (value) => decode(value, collections));
}

/** A result, or a decoded expectation, as plain JSON that can be compared and printed. */
export function encode(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(encode);
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (typeof value === 'number') return value + 0;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return { $date: value.toISOString() };
  if (value instanceof RangeClass) return { $range: String(value) };
  if (!('fullMessage' in value)) return mapValues(value, encode);
  const { attribute, type, message, fullMessage, details } = value as Tagged;
  return { attribute, type, message, fullMessage, details: encode(details) };
}
