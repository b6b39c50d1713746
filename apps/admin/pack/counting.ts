import type { Line, Units } from '#client';

/** One line of the shipment on the bench. */
export interface Item extends Units, Pick<Line, 'name' | 'sku' | 'options' | 'weight_grams'> {
  counted: number;
}

export const isComplete = (items: Item[]): boolean => items.every(({ counted, quantity }) => counted === quantity);

/** The item that a barcode names: of several with that SKU, the first that still lacks a unit. */
export function itemFor(items: Item[], code: string): Item | undefined {
  const exact = items.filter(({ sku }) => sku?.trim() === code);
  // A scanner types capitals as small letters while Caps Lock is on.
  const alike = exact.length > 0 ? exact : items.filter(({ sku }) => sku?.trim().toUpperCase() === code.toUpperCase());
  return alike.find(({ counted, quantity }) => counted < quantity) ?? alike[0];
}

/** What the counted goods weigh, if each has a weight. */
export function expectedGrams(items: Item[]): number | undefined {
  if (items.some(({ weight_grams }) => !weight_grams)) return undefined;
  return items.reduce((sum, { counted, weight_grams = 0 }) => sum + counted * weight_grams, 0);
}

const GRAMS: Record<string, number> = { g: 1, kg: 1000, oz: 28.349523125, lb: 453.59237 };

/**
 * Reads each parcel's grams from text such as "850 g" or "1.2 kg + 2 lb".
 * - If a scanner may have typed it, a weight needs a space and a unit in small letters, since 2001 and 12345G are
 * barcodes.
 * - With `typed`, a person surely typed it, and a bare whole number is grams.
 * - A fraction of a gram is refused, since "1,250 g" may mean 1250.
 */
export function readWeights(text: string, { typed = false } = {}): number[] | undefined {
  const form = typed ? /^(\d{1,6})(?:[.,](\d+))?\s*([a-z]+)?$/i : /^(\d{1,6})(?:[.,](\d+))? +([a-z]+)$/;
  const weights = text.split('+').map((part) => {
    const [, whole, fraction, written = 'g'] = form.exec(part.trim()) ?? [];
    const unit = written.toLowerCase();
    if (!Object.hasOwn(GRAMS, unit) || (unit === 'g' && fraction)) return NaN;
    return Math.round(Number(`${whole}.${fraction ?? 0}`) * (GRAMS[unit] as number));
  });
  return weights.some(Number.isNaN) ? undefined : weights;
}

/** Splits the weight field's text into the typed weight and a barcode that a scanner added after it. */
export function partEntry(text: string, isKnown: (code: string) => boolean): { weight: string; code: string } {
  if (isKnown(text)) return { weight: '', code: text };
  for (let end = text.length; end > 0; end--) {
    const [weight, code] = [text.slice(0, end).trim(), text.slice(end).trim()];
    // Do not split a short number: 811 is not 8 g followed by the SKU 11.
    const isScanned = isKnown(code) && !/^\d{1,3}$/.test(code) && !/^\d{1,5}$/.test(text);
    if (readWeights(weight, { typed: isScanned })) return { weight, code };
  }
  return { weight: '', code: text };
}

/** The box that a barcode names. The sheet of box codes puts `BOX-` before each name. */
export const boxFor = <Box extends { name: string }>(boxes: Box[], code: string): Box | undefined =>
  boxes.find(({ name }) => `BOX-${name}`.toUpperCase() === code.toUpperCase());
