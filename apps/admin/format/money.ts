// Amounts are converted as strings of digits, never by division: 2^53 − 1 cents divided by 100 would lose a cent.

/** `toDecimal(-5, 2)` is "-0.05". */
export function toDecimal(minorUnits: number, decimals: number): string {
  const digits = String(Math.abs(minorUnits)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${minorUnits < 0 ? '-' : ''}${digits.slice(0, point)}${decimals > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** Reads "12.5" or "12,50". Returns undefined for text that could be misread, such as "1,234" or too many decimals. */
export function toMinorUnits(text: string, decimals: number): number | undefined {
  const match = /^(-?)(?=[.,]?\d)(\d*)(?:(?:\.|,(?!\d{3}$))(\d+))?$/.exec(text.trim());
  const [, sign = '', whole = '', fraction = ''] = match ?? [];
  if (!match || fraction.length > decimals) return undefined;
  const minorUnits = Number(`${sign}${whole}${fraction.padEnd(decimals, '0')}`);
  return Number.isSafeInteger(minorUnits) ? minorUnits : undefined;
}

export function formatMoney(minorUnits: number, currency: string, decimals: number, locale?: string): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency, ...digits });
  return format.format(toDecimal(minorUnits, decimals) as `${number}`);
}
