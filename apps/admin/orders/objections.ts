import type { Address, JsonObject, NewOrder } from '#client';
import type { Objection } from '../forms/field.ts';

// This file refuses amounts and addresses that a person has surely mistyped. The API accepts them, since shops do send
// them.

type TypedLine = Partial<NewOrder['lines'][number]>;

const priceOf = ({ quantity, unit_price }: TypedLine): number => (quantity ?? NaN) * (unit_price ?? NaN);
const worthOf = (line: TypedLine): number => priceOf(line) - (line.discount ?? 0);

/** An incomplete line's price is NaN, so it raises no objection here. The server names the missing fields. */
export function objectionsToLines(lines: TypedLine[], path: string, taxIncluded?: boolean): Objection[] {
  return lines.flatMap((line, index): Objection[] => {
    if (line.discount && line.discount > priceOf(line))
      return [[`${path}[${index}].discount`, 'is more than the line costs']];
    const isOvertaxed = taxIncluded && line.tax && line.tax > worthOf(line);
    return isOvertaxed ? [[`${path}[${index}].tax`, 'is more than the price that includes it']] : [];
  });
}

export function objectionsToAmounts(typed: JsonObject): Objection[] {
  const { lines = [], discount, shipping, tax, tax_included } = typed as Partial<NewOrder>;
  const ofLines = objectionsToLines(lines, 'lines');
  if (ofLines.length > 0) return ofLines;
  const goods = lines.reduce((sum, line) => sum + worthOf(line), 0) - (discount ?? 0);
  if (discount && goods < 0) return [['discount', 'is more than the goods cost']];
  return tax_included && tax && tax > goods + (shipping ?? 0)
    ? [['tax', 'is more than the total that includes it']]
    : [];
}

interface Addressed {
  customer?: { name?: string } | null;
  shipping_address?: Address | null;
}

/** It has an address, but no name to print above it. */
export function lacksRecipient({ customer, shipping_address: address }: Addressed): boolean {
  return !!address && ![address.name, address.company, customer?.name].some((name) => name?.trim());
}

export function objectionsToRecipient(typed: Addressed): Objection[] {
  return lacksRecipient(typed)
    ? [['shipping_address.name', 'is needed for the label, unless there is a company or a customer’s name']]
    : [];
}
