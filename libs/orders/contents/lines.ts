import type { z } from 'zod';
import type { Line, lineShape } from '../model/contents.ts';

export const ships = (line: Line): boolean => line.requires_shipping !== false;

const hasOptions = (lines: Line[]): boolean => lines.some(({ options }) => options !== undefined);

/** The lines without their options, which are personal data. The log keeps this much after erasure. */
export function withoutOptions(lines: Line[]): Line[] {
  return hasOptions(lines) ? lines.map(({ options, ...line }) => line) : lines;
}

/**
 * If any line has options, an event's personal part holds all the lines whole. They override those in its lasting part.
 */
export function personalLines(lines: Line[]): Line[] | undefined {
  return hasOptions(lines) ? lines : undefined;
}

export function toLine(sent: z.output<typeof lineShape>): Line {
  const { sku, name, quantity, unit_price, discount = 0, weight_grams, ...more } = sent;
  return { sku, name, quantity, unit_price, discount, weight_grams, ...more };
}
