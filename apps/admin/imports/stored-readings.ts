import { consolePath } from '../session/addresses.ts';
import type { Reading } from './settings.ts';

const ITEM = `waybill.readings:${consolePath}`;
const MOST_KEPT = 60;

type Kept = [key: string, reading: Reading][];

/** The reading that this browser last used for this file or, failing that, for any file with the same headings. */
export function storedReading(file: File, headings: string[]): Reading | undefined {
  const readings = new Map(kept());
  return readings.get(keyOf(headings, file)) ?? readings.get(keyOf(headings));
}

/**
 * Stores a reading for the next import, without its sheet. The prefix and the shop are stored too, since the same
 * orders without them would be made a second time. A reading that maps no column or status is stored only for this
 * file, because two shops' exports have the same headings.
 */
export function storeReading(file: File, headings: string[], reading: Reading): void {
  const { sheet, ...settings } = reading.settings;
  const isMapped = Object.keys({ ...reading.choices, ...reading.statuses }).length + reading.absent.length > 0;
  const [own, shared] = [keyOf(headings, file), keyOf(headings)];
  const keys = isMapped ? [own, shared] : settings.prefix || settings.shop ? [own] : [];
  const others = kept().filter(([key]) => key !== own && key !== shared);
  const all: Kept = [...keys.map((key): Kept[number] => [key, { ...reading, settings }]), ...others];
  try {
    localStorage.setItem(ITEM, JSON.stringify(all.slice(0, MOST_KEPT)));
  } catch {
    // The storage is full. The import is done all the same, and the next file will ask again.
  }
}

function kept(): Kept {
  return JSON.parse(localStorage.getItem(ITEM) ?? '[]') as Kept;
}

function keyOf(headings: string[], file?: File): string {
  return JSON.stringify([...headings.toSorted(), ...(file ? [file.size] : [])]);
}
