import type { Line, PaymentTerms } from '../model/contents.ts';
import type { Share } from '../model/money-state.ts';
import type { Units } from '../model/order.ts';
import type { StoredContents } from '../model/record.ts';
import { initialShares, partOf, takeUnits } from './shares.ts';
import { totalOf } from './total.ts';
import { tidyUnits } from './units.ts';

/** What an edit does to the contents, as its event has it. */
export interface Edit {
  add?: Line[];
  remove?: Units[];
  credit?: Units[];
  shipping?: number;
  shipping_tax?: number;
  adjustment?: number;
  paid_by_gift_card?: number;
  payment_terms?: PaymentTerms;
  requires_shipping?: boolean;
}

/** The contents after an edit. The caller must have checked that the removed and credited units exist. */
export function editedContents(contents: StoredContents, edit: Edit): StoredContents {
  const { add = [], remove = [], credit = [], shipping = contents.shipping } = edit;
  const lines = [...contents.lines];
  const shares = [...(contents.shares ?? initialShares(contents))];
  const shipping_tax = edit.shipping_tax ?? shippingTaxOn(edit.shipping, contents);
  let { discount } = contents;
  let goodsTax = contents.tax - (contents.shipping_tax ?? 0);

  for (const { line, quantity } of tidyUnits([...remove, ...credit])) {
    const share = shares[line] as Share;
    const [rest, left] = takeUnits(lines[line] as Line, share, quantity, contents.tax_included);
    discount -= share[0] - left[0];
    goodsTax -= share[1] - left[1];
    [lines[line], shares[line]] = [rest, left];
  }
  // The order's tax may be more than its lines' own taxes add up to. The difference goes when the last unit does.
  if (lines.every(({ quantity }) => quantity === 0)) goodsTax = 0;
  for (const line of add) {
    lines.push(line);
    shares.push([0, line.tax ?? 0]);
    goodsTax += line.tax ?? 0;
  }

  const { payment_terms = contents.payment_terms } = edit;
  const after: StoredContents = {
    ...contents,
    lines,
    shares,
    discount,
    shipping,
    shipping_tax: shipping_tax || undefined,
    tax: goodsTax + shipping_tax,
    adjustment: edit.adjustment ?? contents.adjustment,
    paid_by_gift_card: (edit.paid_by_gift_card ?? contents.paid_by_gift_card) || undefined,
    payment_terms: payment_terms === 'prepaid' ? undefined : payment_terms,
    requires_shipping: edit.requires_shipping ?? contents.requires_shipping,
  };
  return { ...after, total: Number(totalOf(after)) };
}

/** The tax on the shipping keeps its rate. */
function shippingTaxOn(amount: number | undefined, { shipping, shipping_tax = 0 }: StoredContents): number {
  return amount === undefined ? shipping_tax : Number(partOf(BigInt(shipping_tax), BigInt(amount), BigInt(shipping)));
}
