import type { Rule } from './rule.ts';

// What commands need to know of the shops, warehouses and rules. An event records what was decided by them.

/** The warehouse that the variables and options describe. It is always there. */
export const MAIN_WAREHOUSE = 'main';

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

/** Times are `HH:mm`, and holidays `YYYY-MM-DD`, on the warehouse's own clock. */
export interface Calendar {
  /** Without it, days are counted in UTC. */
  time_zone?: string;
  cut_off_at: string;
  close_at: string;
  working_days: readonly (typeof WEEKDAYS)[number][];
  holidays: readonly string[];
}

export interface Box {
  name: string;
  length_mm: number;
  width_mm: number;
  height_mm: number;
  weight_grams?: number;
}

export interface KnownWarehouse extends Calendar {
  enabled: boolean;
  external: boolean;
  boxes: readonly Box[];
  default_box?: string;
}

export interface Business {
  shops: ReadonlyMap<string, { enabled: boolean; warehouse?: string; reference_prefix?: string }>;
  warehouses: ReadonlyMap<string, KnownWarehouse>;
  /** In their sequence. */
  rules: ReadonlyMap<string, Rule>;
  /** The names of the carriers that are set up. */
  carriers: readonly string[];
}
