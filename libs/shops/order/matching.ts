import type { Line } from '#orders';
import { keyword } from '../values/words.ts';

/** The order's lines that stand for one line in the shop. There are several once an edit has added units to it. */
export interface Group {
  id: string;
  positions: number[];
  /** The last of these lines that still has units, or else the first. */
  line: Line;
  /** The position of the shop's line, unless that is gone. */
  theirs?: number;
}

type Named = Pick<Line, 'name' | 'sku' | 'options'>;

export const isShopId = (id: string | undefined): id is string => id !== undefined && !id.startsWith('~');

export const optionsText = ({ options = {} }: Named): string => JSON.stringify(Object.entries(options).sort());

/**
 * Ways to match a line, the strictest first. The looser ones are for exports, which word names differently and lack
 * options.
 */
const KEYS: ((line: Named) => string | undefined)[] = [
  (line) => JSON.stringify([line.sku, keyword(line.name), optionsText(line)]),
  (line) => JSON.stringify([line.sku, keyword(line.name)]),
  (line) => line.sku,
  (line) => keyword(line.name),
];

/**
 * Pairs the order's lines with the shop's: by the shop's ids, or where either side lacks them, by SKU, name and
 * options.
 */
export function matchLines(ours: Line[], ids: string[], theirs: (Named & { id?: string })[]): Group[] {
  const groups = new Map<string, Group>();
  for (const [position, line] of ours.entries()) {
    const id = ids[position] ?? `~${position}`;
    const group = groups.get(id) ?? { id, positions: [], line };
    groups.set(id, group);
    group.positions.push(position);
    if (line.quantity > 0) group.line = line;
  }
  const open = new Set(theirs.keys());
  function pair(group: Group | undefined, index: number): void {
    if (!group || group.theirs !== undefined) return;
    group.theirs = index;
    open.delete(index);
  }
  for (const [index, { id }] of theirs.entries()) pair(groups.get(id ?? ''), index);
  for (const keyOf of KEYS) {
    const waiting = new Map<string | undefined, Group[]>();
    const unpaired = [...groups.values()].filter((group) => group.theirs === undefined);
    for (const group of unpaired.sort((a, b) => Number(!a.line.quantity) - Number(!b.line.quantity))) {
      const key = keyOf(group.line);
      if (key !== undefined && !waiting.get(key)?.push(group)) waiting.set(key, [group]);
    }
    for (const index of open) {
      const { id, sku } = theirs[index] as Named & { id?: string };
      const fits = (group: Group): boolean =>
        group.theirs === undefined &&
        !(isShopId(id) && isShopId(group.id)) &&
        !(sku && group.line.sku && sku !== group.line.sku);
      pair(waiting.get(keyOf(theirs[index] as Named))?.find(fits), index);
    }
  }
  return [...groups.values()];
}
