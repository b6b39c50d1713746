import type { Units } from './settings.ts';

const GRAMS = { metric: 1000, imperial: 453.59237 };

/** In kilograms or pounds, rounded up, so that no parcel is declared lighter than it is. */
export function weightIn(units: Units, grams: number, decimals: number): string {
  const steps = 10 ** decimals;
  return (Math.ceil((grams * steps) / GRAMS[units]) / steps).toFixed(decimals);
}
