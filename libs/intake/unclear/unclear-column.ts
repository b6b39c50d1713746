import type { ShopOrder } from '#shops';
import type { Row } from '../files/table.ts';
import type { Field } from '../tables/fields.ts';
import type { Conventions, OrderCells } from '../tables/order-cells.ts';

/** A column that could change money, state or which rows are one order, and that only a person can settle. */
export interface UnclearColumn {
  column: number;
  /** Follows the heading: "may be the order's number". */
  question: string;
  /** What it may be mapped to. */
  fields: Field[];
}

/** An order as it would be read. */
export interface Specimen {
  rows: Row[];
  cells: OrderCells;
  conventions: Conventions;
  order: () => ShopOrder;
}

/** Looks at each order in turn, until one of them makes its column unclear. */
export interface Check {
  column: number;
  look: (specimen: Specimen) => Omit<UnclearColumn, 'column'> | undefined;
}
