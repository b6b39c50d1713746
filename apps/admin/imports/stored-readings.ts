import { consolePath } from '../session/addresses.ts';
import type { Reading } from './settings.ts';

const ITEM = `waybill.readings:${consolePath}`;
const MOST_KEPT = 20;

type Kept = [headings: string, reading: Reading][];

/** How the last file with these headings was imported in this browser. */
export function storedReading(headings: string[]): Reading | undefined {
  return kept().find(([key]) => key === keyOf(headings))?.[1];
}

/** A prefix or a sheet belongs to one file, and so is not kept. Nor is a reading that chose nothing about the columns. */
export function storeReading(headings: string[], reading: Reading): void {
  const { prefix, sheet, ...settings } = reading.settings;
  const others = kept().filter(([key]) => key !== keyOf(headings));
  const isMapped = Object.keys(reading.choices).length + reading.absent.length > 0;
  const all: Kept = isMapped ? [[keyOf(headings), { ...reading, settings }], ...others] : others;
  try {
    localStorage.setItem(ITEM, JSON.stringify(all.slice(0, MOST_KEPT)));
  } catch {
    // The storage is full. The import is done all the same, and the next file will ask again.
  }
}

function kept(): Kept {
  return JSON.parse(localStorage.getItem(ITEM) ?? '[]') as Kept;
}

function keyOf(headings: string[]): string {
  return JSON.stringify(headings.toSorted());
}
