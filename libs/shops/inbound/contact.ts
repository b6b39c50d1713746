import { isDeepStrictEqual } from 'node:util';
import { amendElsewhere, billElsewhere, commands, isPacked, type JsonObject } from '#orders';
import { DETAILS } from '../order/details.ts';
import type { Snapshot } from '../order/shop-order.ts';
import type { OrderUpdate } from './order-update.ts';

/** Copies the customer, the addresses, the note and similar details from the shop, where the shop has changed them. */
export async function syncContact(update: OrderUpdate, snapshot: Snapshot): Promise<void> {
  const { engine, draft, past } = update;
  const { contents: theirs, bare_address } = snapshot;
  for (const field of ['customer', 'shipping_address'] as const) {
    // A shop that withholds personal data sends none, which is no reason to drop ours.
    const value = theirs[field];
    if (value === null || isSame(value, past.contact[field])) continue;
    const current = draft.record.contents[field];
    // The shop's address is unchanged, and only more of it can be read now. That must not replace a packed parcel's
    // label, or undo an operator's correction.
    const isReread = field === 'shipping_address' && bare_address && isSame(bare_address, past.contact[field]);
    if (isReread && (!isSame(bare_address, current) || draft.record.progress.shipments.some(isPacked))) continue;
    const patch = { [field]: replacing(current, value) };
    const change = (): Promise<void> => engine.gates.command(draft, commands.amend, patch);
    const subject = `The shop changed the ${field === 'customer' ? 'customer' : 'address'}`;
    if (isSame(value, current) || (await update.attempt(subject, change))) {
      Object.assign(update.contact, { [field]: value });
    }
  }
  syncBilling(update, theirs);
  syncDetails(update, theirs);
}

function syncBilling({ draft, past, contact }: OrderUpdate, { billing_address: theirs }: Snapshot['contents']): void {
  if (!theirs || isSame(theirs, past.contact.billing_address ?? null)) return;
  if (!isSame(theirs, draft.record.contents.billing_address ?? null)) billElsewhere(draft, theirs);
  contact.billing_address = theirs;
}

function syncDetails({ draft, setup, past, contact }: OrderUpdate, theirs: Snapshot['contents']): void {
  const changed = DETAILS.filter((key) => !isDeepStrictEqual(theirs.metadata[key], past.contact.metadata[key]));
  if (changed.length === 0) return;
  const kept = Object.entries(draft.record.contents.metadata).filter(([key]) => !changed.some((one) => one === key));
  const taken = changed.flatMap((key) => (theirs.metadata[key] === undefined ? [] : [[key, theirs.metadata[key]]]));
  const fields = ['metadata', ...changed.filter((key) => key === 'note' || key === 'shipping_method')];
  amendElsewhere(draft, setup, fields, { ...theirs, metadata: Object.fromEntries([...kept, ...taken]) as JsonObject });
  contact.metadata = theirs.metadata;
}

/** A merge patch that replaces all of `current` with `value`. */
function replacing(current: object | null, value: object): JsonObject {
  return { ...Object.fromEntries(Object.keys(current ?? {}).map((key) => [key, null])), ...value };
}

function isSame(one: object, other: object | null): boolean {
  const keys = Object.keys({ ...one, ...other });
  return JSON.stringify(one, keys) === JSON.stringify(other, keys);
}
