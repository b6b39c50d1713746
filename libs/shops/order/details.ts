import { type Address, type Contents, type JsonObject, amendableShape, changedTags, limits, tagShape } from '#orders';
import { compact } from './shop-order.ts';

/** The keys of `metadata` that are updated when the shop's order changes. */
export const DETAILS = ['note', 'shipping_method', 'tags', 'attributes', 'attributes_left_out'] as const;

interface Details {
  note?: string;
  shipping_method?: string;
  /** With commas between them. */
  tags?: string;
  attributes?: Record<string, string>;
}

/** `metadata` has the note, the shipping method and the tags too, for the programs that read them there. */
export function detailsOf({
  tags,
  ...details
}: Details): Pick<Contents, 'note' | 'shipping_method' | 'tags' | 'metadata'> {
  const list = tags?.split(/\s*,\s*/).filter(Boolean);
  const { note, shipping_method } = details;
  // A tag that an order cannot have is no reason to refuse the order, and stays in `metadata`.
  const usable = changedTags([], { add: list?.flatMap((tag) => tagShape.safeParse(tag).data ?? []) });
  return {
    ...compact({
      tags: usable.length > 0 ? usable.slice(0, limits.tags) : undefined,
      note: note?.slice(0, limits.note).toWellFormed(),
      shipping_method: shipping_method?.slice(0, limits.text).toWellFormed().trim(),
    }),
    metadata: (compact({ ...details, tags: list?.length ? list : undefined }) ?? {}) as JsonObject,
  };
}

/**
 * Reads the billing address. No parcel goes there, so a fault in it must not refuse the order: whatever `read` adds to
 * `problems` is removed again.
 */
export function billingOf(problems: string[], read: () => Address | null): Pick<Contents, 'billing_address'> {
  const known = problems.length;
  const { data } = amendableShape.safeParse({ billing_address: read() });
  problems.length = known;
  const address = data?.billing_address;
  return address && (address.line1 ?? address.city ?? address.country) ? { billing_address: address } : {};
}
