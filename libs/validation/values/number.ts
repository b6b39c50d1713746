const INTEGER = /^[+-]?\d+$/;
const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = new RegExp(
  String.raw`^[ \t-\r]*[+-]?(?:${DIGITS}(?:\.${DIGITS})?|\.${DIGITS})(?:e[+-]?${DIGITS})?[ \t-\r]*$`,
  'i',
);

/** Reading and printing a `BigInt` takes more than linear time, so longer text is not a number. */
const LONGEST_NUMBER = 4096;

/** Reads a number as Rails does: integers exactly, the rest to 15 significant digits. `undefined` if it is none. */
export function parseNumber(value: unknown): number | bigint | undefined {
  if (typeof value === 'number') return Number.isInteger(value) ? value : toFifteenDigits(value);
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'string' || value.length > LONGEST_NUMBER) return undefined;
  if (INTEGER.test(value)) return Number.isSafeInteger(Number(value)) ? Number(value) + 0 : BigInt(value);
  return DECIMAL.test(value) ? toFifteenDigits(Number(value.replaceAll('_', ''))) : undefined;
}

/** Whether a value that is a number is also written as an integer: `'3'` is, `'3.0'` is not. */
export function isWrittenAsInteger(value: unknown): boolean {
  return typeof value === 'string' ? INTEGER.test(value) : typeof value === 'bigint' || Number.isInteger(value);
}

function toFifteenDigits(value: number): number | undefined {
  // Prices and weights are short already, and `toPrecision` costs more than the rest of a validation.
  if (Math.abs(value) < 1e10 && Math.round(value * 1e4) / 1e4 === value) return value;
  return Number.isFinite(value) ? Number(value.toPrecision(15)) : undefined;
}
