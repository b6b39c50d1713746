import type { Contents, Line } from '../model/contents.ts';
import type { Share } from '../model/money-state.ts';
import { taxInParts } from './total.ts';

const atLeast = (least: bigint, amount: bigint): bigint => (amount < least ? least : amount);
const atMost = (most: bigint, amount: bigint): bigint => (amount > most ? most : amount);
const sum = (amounts: bigint[]): bigint => amounts.reduce((all, amount) => all + amount, 0n);

/** `amount × part / whole`, to the nearest unit. */
export function partOf(amount: bigint, part: bigint, whole: bigint): bigint {
  return whole === 0n ? 0n : (2n * amount * part + whole) / (2n * whole);
}

/**
 * Divides an amount by weights, so that the parts add up exactly. Units that are left over go to the largest
 * remainders, and in a tie to the earlier part.
 */
function divide(amount: bigint, weights: bigint[]): bigint[] {
  const whole = sum(weights);
  if (whole === 0n) return weights;
  const parts = weights.map((weight) => (amount * weight) / whole);
  const byRemainder = weights
    .map((weight, index) => ({ index, remainder: (amount * weight) % whole }))
    .sort((a, b) => Number(b.remainder - a.remainder));
  const roundedUp = new Set(byRemainder.slice(0, Number(amount - sum(parts))).map(({ index }) => index));
  return parts.map((part, index) => (roundedUp.has(index) ? part + 1n : part));
}

const worthOf = (line: Line): bigint => BigInt(line.quantity) * BigInt(line.unit_price) - BigInt(line.discount);

/** Each line's weight is its worth. If all the lines that take part are free, it is their quantity. */
function weightsOf(lines: Line[], worths: bigint[], takesPart: (line: Line) => boolean): bigint[] {
  const weights = lines.map((line, index) => (takesPart(line) ? atLeast(0n, worths[index] ?? 0n) : 0n));
  return sum(weights) > 0n ? weights : lines.map((line) => (takesPart(line) ? BigInt(line.quantity) : 0n));
}

/**
 * Each line's share of the discount and the tax of an order that has had no edit. A line with a `tax` of its own keeps
 * it. The discount and the remaining tax are divided by the lines' worth.
 */
export function initialShares(contents: Contents): Share[] {
  const { lines, discount, tax } = contents;
  const worths = lines.map(worthOf);
  const discounts = divide(BigInt(discount), weightsOf(lines, worths, () => true)); // prettier-ignore
  const discounted = worths.map((worth, index) => worth - (discounts[index] ?? 0n));
  const untaxed = weightsOf(lines, discounted, (line) => line.tax === undefined);
  const taxes = divide(BigInt(tax) - taxInParts(contents), untaxed);
  return lines.map((line, index) => [Number(discounts[index]), line.tax ?? Number(taxes[index])]);
}

/**
 * Takes units off a line, with their part of what is left of its discounts and tax. The last unit takes the rest, so
 * the pieces add up exactly. Both discounts are rounded together, so that no piece is worth less than nothing.
 */
export function takeUnits(line: Line, share: Share, quantity: number, taxIncluded: boolean): [Line, Share] {
  const [taken, all] = [BigInt(quantity), BigInt(line.quantity)];
  const [own, shared, tax] = [BigInt(line.discount), BigInt(share[0]), BigInt(share[1])];
  const discount = partOf(own + shared, taken, all);
  const ofOwn = partOf(own, discount, own + shared);
  let ofTax = partOf(tax, taken, all);
  const worth = worthOf(line) - shared;
  // Included tax cannot exceed the price that includes it, either for the units taken or for the units left.
  if (taxIncluded && tax <= worth) {
    const piece = taken * BigInt(line.unit_price) - discount;
    ofTax = atMost(piece, atLeast(tax - (worth - piece), ofTax));
  }
  const left: Share = [Number(shared - (discount - ofOwn)), Number(tax - ofTax)];
  const rest = { ...line, quantity: line.quantity - quantity, discount: Number(own - ofOwn) };
  return [line.tax === undefined ? rest : { ...rest, tax: left[1] }, left];
}
