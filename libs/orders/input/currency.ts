import currencyCodes from 'currency-codes';
import type { ErrorOptions } from '#validation';

// ISO 4217 rather than `Intl`, which gives HUF, IDR, COP and IQD other decimals. The package lacks XCG (2025).
const digits = new Map([...currencyCodes.data.map(({ code, digits }) => [code, digits] as const), ['XCG', 2]]);

export const currencies: readonly string[] = [...digits.keys()].sort();

export function isCurrency(code: string): boolean {
  return digits.has(code);
}

/** How many decimals the currency has: `minorUnits('KWD')` is 3. */
export function minorUnits(currency: string): number {
  const units = digits.get(currency);
  if (units === undefined) throw new RangeError(`${currency} is not an ISO 4217 currency code.`);
  return units;
}

/** Minor units as exact decimal text: `formatAmount(-1050, 'USD')` is `-10.50`. */
export function formatAmount(amount: number | bigint, currency: string): string {
  const decimals = minorUnits(currency);
  const figures = String(amount < 0 ? -amount : amount).padStart(decimals + 1, '0');
  const point = figures.length - decimals;
  return `${amount < 0 ? '-' : ''}${figures.slice(0, point)}${decimals > 0 ? '.' : ''}${figures.slice(point)}`;
}

/** For people: `formatMoney(1050, 'USD')` is `USD 10.50`. */
export function formatMoney(amount: number | bigint, currency: string): string {
  return `${currency} ${formatAmount(amount, currency)}`;
}

/** An error's options with an amount as `count`: minor units in the details, and money in the message. */
export function countedIn(currency: string, count: number): ErrorOptions {
  return { count, localize: () => ({ count: formatMoney(count, currency) }) };
}
