import type { ShopOrder } from '#shops';
import type { Row } from '../files/table.ts';
import type { Field } from '../tables/fields.ts';
import type { Conventions, OrderCells } from '../tables/order-cells.ts';

/** A column that could change an order's money, state, date, number, address or options, and that only a person can settle. */
export interface UnclearColumn {
  column: number;
  /** Follows the heading: "may be the order's number". */
  question: string;
  /** What it may be mapped to. */
  fields: (Field | `options.${string}`)[];
}

/** One order of the file, for a check to look at. `order` reads it on the first call. */
export interface Sample {
  rows: Row[];
  cells: OrderCells;
  conventions: Conventions;
  order: () => ShopOrder;
}

/** Looks at each order in turn, until one of them makes its column unclear. */
export interface Check {
  column: number;
  /**
   * The field that the check looks for. If several columns look like one field, the person is asked only about the
   * first.
   */
  forField?: Field;
  look: (sample: Sample) => Omit<UnclearColumn, 'column'> | undefined;
}
