import type { OrderCells } from './order-cells.ts';

/** A spreadsheet may have put separators into an order's number: `10,001`. */
export function ungrouped(number: string | undefined): string | undefined {
  return number !== undefined && /^\d{1,3}([,.\s']\d{3})+$/.test(number) ? number.replace(/\D/g, '') : number;
}

/** The shop's id, unless a spreadsheet has rounded it to `4.45355E+12`, or to 4453550000000, which many orders share. */
export function shopIdIn(cells: OrderCells): string | undefined {
  const id = ungrouped(cells.code('shop_id'));
  return id !== undefined && /^\d{1,30}$/.test(id) && !/^\d{6,}0{6}$/.test(id) ? id : undefined;
}
