import { isCurrency, minorUnits } from '#orders';
import { BadValue } from './bad-value.ts';
import { type DecimalMark, inUnits, parseDecimal } from './decimal.ts';

/** Signs in daily use that `Intl` does not give for English. */
const LOCAL_SIGNS: Record<string, string[]> = {
  INR: ['RS'],
  CHF: ['FR', 'SFR'],
  JPY: ['円'],
  CNY: ['元'],
  KRW: ['원'],
  EUR: ['EURO'],
};
/** `$`, `¥` and `kr` each belong to several currencies, so they name none. */
const NAMED_BY_SIGN = new Map([
  ['€', 'EUR'],
  ['EURO', 'EUR'],
  ['£', 'GBP'],
  ['₹', 'INR'],
]);
/** eBay's signs for dollars. */
const DOLLARS = new Map([
  ['US$', 'USD'],
  ['C$', 'CAD'],
  ['AU$', 'AUD'],
]);
const narrowSigns = new Map<string, string>();

export interface MoneyOptions {
  mark?: DecimalMark;
  /** WooCommerce keeps a line's amounts to six places after it takes the tax out. */
  round?: boolean;
}

/** Decimal text as minor units, without passing through a float: `parseMoney('1.234,50 €', 'EUR')` is 123450. */
export function parseMoney(
  cell: string | number,
  currency: string,
  { mark, round = false }: MoneyOptions = {},
): number {
  const decimal = parseDecimal(cell, mark);
  if (!decimal) throw new BadValue('is not an amount');
  if (decimal.sign && !isSignOf(decimal.sign, currency)) throw new BadValue(`is not an amount in ${currency}`);
  const { units, exact } = inUnits(decimal, minorUnits(currency));
  if (!exact && !round) throw new BadValue(`has more decimals than ${currency}, which has ${minorUnits(currency)}`);
  if (!Number.isSafeInteger(units)) throw new BadValue('is too large');
  return units;
}

export function parseCurrency(text: string): string {
  const upper = text.slice(0, 20).normalize('NFKC').trim().toUpperCase();
  const code = NAMED_BY_SIGN.get(upper) ?? upper;
  if (!isCurrency(code)) throw new BadValue('is not an ISO 4217 code, such as EUR');
  return code;
}

/** The currency that the sign in an amount names unambiguously: `£5`, `AU $5`, `5 EUR`, but not `$5`. */
export function currencyBySign(amount: string): string | undefined {
  const sign = parseDecimal(amount)?.sign.toUpperCase() ?? '';
  return NAMED_BY_SIGN.get(sign) ?? DOLLARS.get(sign) ?? (isCurrency(sign) ? sign : undefined);
}

/** In such a currency `1.234` is an ordinary price. */
export function hasThreeDecimals(currency = ''): boolean {
  return currency.length === 3 && isCurrency(currency.toUpperCase()) && minorUnits(currency.toUpperCase()) === 3;
}

export function parseWhole(cell: string | number, mark?: DecimalMark): number {
  const decimal = parseDecimal(cell, mark);
  const whole = decimal?.sign === '' ? inUnits(decimal, 0) : undefined;
  if (!whole?.exact || !Number.isSafeInteger(whole.units)) throw new BadValue('is not a whole number');
  return whole.units;
}

function isSignOf(written: string, currency: string): boolean {
  const sign = written.toUpperCase().replace(/\.$/, '');
  const narrow = narrowSign(currency);
  const withCountry = [1, 2, 3].map((letters) => currency.slice(0, letters) + narrow);
  return [currency, narrow, ...withCountry, ...(LOCAL_SIGNS[currency] ?? [])].includes(sign);
}

function narrowSign(currency: string): string {
  let sign = narrowSigns.get(currency);
  if (sign === undefined) {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' });
    sign = format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? currency;
    narrowSigns.set(currency, (sign = sign.normalize('NFKC').toUpperCase()));
  }
  return sign;
}
