import type { Address } from '#orders';
import { compact, parseCountry } from '#shops';
import type { Field } from './fields.ts';
import type { OrderCells } from './order-cells.ts';

export function readName(cells: OrderCells, whose: 'customer' | 'shipping'): string | undefined {
  const parts = [cells.text(`${whose}_first_name`), cells.text(`${whose}_last_name`)];
  return cells.text(`${whose}_name`) ?? (parts.filter(Boolean).join(' ') || undefined);
}

export function readAddress(cells: OrderCells, kind: 'shipping' | 'billing'): Address | null {
  const third = kind === 'shipping' ? cells.text('shipping_line3') : undefined;
  const street = [cells.text(`${kind}_line1`), cells.text(`${kind}_line2`), third];
  // Amazon's buyers may leave the first of three lines blank.
  const [line1, ...others] = cells.hasColumn('shipping_line3') ? street.filter(Boolean) : street;
  return compact({
    name: readName(cells, kind === 'shipping' ? 'shipping' : 'customer'),
    company: cells.text(`${kind}_company`),
    line1,
    line2: others.filter(Boolean).join(', ') || undefined,
    city: cells.text(`${kind}_city`),
    region: cells.text(`${kind}_region`),
    postal_code: readPostalCode(cells, `${kind}_postal_code`),
    country: cells.parsed(`${kind}_country`, parseCountry),
  });
}

/** A shop never writes `92,101`, but a spreadsheet that took the postcode for a number does. */
function readPostalCode(cells: OrderCells, field: Field): string | undefined {
  const code = cells.code(field);
  return cells.header.format === 'plain' ? code : code?.replace(/^(\d{1,3})[,.\u00a0\u202f](\d{3})$/, '$1$2');
}
