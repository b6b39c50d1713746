export interface Currency {
  code: string;
  /** The number of decimals, by ISO 4217. */
  minor_units: number;
}

export interface Balance {
  account: string;
  currency: string;
  debit: number;
  credit: number;
}
