import type { Parcel } from '#orders';
import type { Units } from './warehouse.ts';

export const GRAMS_IN = { kilogram: 1000, pound: 453.59237, ounce: 28.349523125 };

const GRAMS = { metric: GRAMS_IN.kilogram, imperial: GRAMS_IN.pound };

/** In kilograms or pounds, rounded up, so that no parcel is declared lighter than it is. */
export function weightIn(units: Units, grams: number, decimals: number): string {
  const steps = 10 ** decimals;
  return (Math.ceil((grams * steps) / GRAMS[units]) / steps).toFixed(decimals);
}

const MILLIMETRES = { metric: 10, imperial: 25.4 };

export type Sides = [length: number, width: number, height: number];

/** In centimetres or inches, the longest first and rounded up. Nothing for a parcel without a size. */
export function sidesIn(units: Units, { length_mm, width_mm, height_mm }: Parcel, decimals: number): Sides | undefined {
  if (!length_mm || !width_mm || !height_mm) return undefined;
  const [unit, steps] = [MILLIMETRES[units], 10 ** decimals];
  const converted = [length_mm, width_mm, height_mm].map((side) => {
    // A box of 12 inches is entered as 305 mm, and must not be billed as one of 13.
    const whole = Math.round(side / unit);
    return Math.round(whole * unit) === side ? whole : Math.ceil((side * steps) / unit) / steps;
  });
  return converted.sort((a, b) => b - a) as Sides;
}

/** The length, and the girth around the other two sides. */
export const lengthAndGirth = ([length, width, height]: Sides): number => length + 2 * (width + height);
