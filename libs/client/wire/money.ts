export interface Currency {
  code: string;
  /** The number of decimals, by ISO 4217. */
  minor_units: number;
}

/** Sums of minor units. One past 2^53 is rounded here, and exact in the journal. */
export interface Balance {
  account: string;
  currency: string;
  debit: number;
  credit: number;
}
