import type { Errors } from '#validation';
import { z } from 'zod';
import { AddressValidator } from '../address/address-validator.ts';
import { mergePatch, patchBetween } from '../contents/merge-patch.ts';
import { carryOut, joinPlans, planNewLabel } from '../draft/hook-plans.ts';
import { ask } from '../gates/ask.ts';
import { CarrierValidator } from '../gates/carrier.ts';
import { addEachReason } from '../gates/each-shipment.ts';
import { gateRecord, shopForGates } from '../gates/gate-record.ts';
import { copied } from '../input/json.ts';
import { parse } from '../input/parse.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, jsonObjectShape, limits, optional, textShape, timeShape } from '../input/shapes.ts';
import { amendableShape, type Contents, SHIP_BY } from '../model/contents.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import { liveLabel, recipientName } from '../shipments/labels.ts';
import { isStillHere, liveShipments } from '../shipments/lookup.ts';
import { asShipment, toOrder } from '../view.ts';
import { builtInCommand } from './command.ts';

const patchShape = z.strictObject({
  customer: jsonObjectShape.nullish().describe('Merged into the customer. `null` removes a field.'),
  shipping_address: jsonObjectShape.nullish().describe('Merged into the address. `null` removes a field.'),
  billing_address: jsonObjectShape.nullish().describe('Merged into the billing address.'),
  metadata: jsonObjectShape.nullish().describe('Merged into the metadata. `null` removes a key.'),
  note: z.string().max(limits.note).nullish(),
  shipping_method: textShape.trim().nullish().describe('A label that was made for the old method is replaced.'),
  ship_by: timeShape.nullish().describe(SHIP_BY),
  priority: z.boolean().nullish(),
  confirm_address: optional(z.boolean()),
  expected_version: commandFields.expected_version,
});

export type OrderPatch = z.input<typeof patchShape>;
type Patch = z.output<typeof patchShape>;

/** A patch is merged into the `MERGED` fields, and replaces the `REPLACED` ones whole. */
const MERGED = ['customer', 'shipping_address', 'billing_address', 'metadata'] as const;
const REPLACED = ['note', 'shipping_method', 'ship_by', 'priority'] as const;
const FIELDS = [...MERGED, ...REPLACED];
type Changes = Partial<Pick<Contents, (typeof FIELDS)[number]>>;
type Impersonal = 'shipping_method' | 'ship_by' | 'priority';

/** The data of `order.amended`. New values that are personal are in `changes`, which an erasure removes. */
export interface Amendment extends Pick<Changes, Impersonal> {
  fields: (keyof Changes)[];
  changes: Omit<Changes, Impersonal>;
}

export const amend = builtInCommand({
  name: 'amend',
  method: 'amend',
  route: { name: 'amendOrder', method: 'patch', path: '' },
  summary: "Change an order's customer, addresses, note, shipping method, priority or metadata",
  description: 'A merge patch (RFC 7396). From `assembled` on, a new address passes the gate and gets a new label.',
  shape: patchShape,

  check(record, patch, errors, setup) {
    if (record.progress.erased) throw Problem.on('base', 'erased');
    const changes = changesOf(record.contents, patch);
    if ('shipping_address' in changes && !record.progress.shipments.some(isStillHere)) {
      const { shipped_at } = liveShipments(record.progress)[0] ?? record.progress.shipments.at(-1) ?? {};
      errors.add('shipping_address', shipped_at ? 'already_shipped' : 'already_finished');
    } else if ('shipping_address' in changes || changesLabel(record, changes)) {
      checkRecipient(record, changes, patch.confirm_address, setup, errors);
    }
  },

  // The smallest patch that makes the same changes.
  complete({ contents }, patch) {
    const changes = changesOf(contents, patch);
    const patches = FIELDS.filter((field) => field in changes).map((field) => [
      field,
      patchBetween(contents[field], changes[field]),
    ]);
    return { ...(Object.fromEntries(patches) as Patch), confirm_address: patch.confirm_address };
  },

  // The workflow's gates see the order with the patch applied.
  seenAs: (order, patch) => ({ ...order, ...changesOf(order, patch) }),

  write(draft, patch, _, queue) {
    const { contents, progress } = draft.record;
    const changes = changesOf(contents, patch);
    const moves = 'shipping_address' in changes;
    const relabel = (!moves && changesLabel(draft.record, changes)) || undefined;
    const affected = moves || relabel ? progress.shipments.filter(isStillHere) : [];
    const plan = joinPlans(affected.map((shipment) => planNewLabel(draft, shipment)));
    // A label that has been made may have been printed, and be on the box.
    const labelled = affected.filter((one) => (one.own_tracking ? moves : liveLabel(draft.id, one)));
    const sent = moves
      ? progress.shipments.filter((one) => !isStillHere(one) && one.shipping_address === undefined)
      : [];
    const sent_to = sent.map(({ number }) => ({ shipment: number, address: contents.shipping_address }));
    const { shipping_method, ship_by, priority, ...personal } = changes;
    draft.append({
      type: 'order.amended',
      data: {
        fields: Object.keys(changes),
        shipping_method,
        ship_by,
        priority,
        confirm_address: patch.confirm_address,
        relabel,
        labels_replaced: labelled.length > 0 ? labelled.map(({ number }) => number) : undefined,
      },
      personal: { changes: personal, sent_to: sent_to.length > 0 ? sent_to : undefined },
      queue: [...plan.queue, ...queue],
    });
    carryOut(draft, plan);
  },
});

/** The whole new value of each field that the patch changes. */
function changesOf(contents: Contents, patch: Patch): Changes {
  const patched = MERGED.filter((field) => patch[field] !== undefined);
  const merged = parse(
    amendableShape,
    Object.fromEntries(patched.map((field) => [field, mergePatch(contents[field], patch[field] ?? null)])),
  );
  const values = patched.map((field) => [field, merged[field] ?? (field === 'metadata' ? {} : null)] as const);
  const replaced = REPLACED.filter((field) => patch[field] !== undefined).map(
    (field) => [field, patch[field] || (field === 'priority' ? false : null)] as const,
  );
  const text = (value: unknown): string => JSON.stringify(value || null);
  const asked: (readonly [keyof Changes, unknown])[] = [...values, ...replaced];
  return Object.fromEntries(asked.filter(([field, value]) => text(value) !== text(contents[field])));
}

/**
 * Whether changes other than the address call for a new label. A label shows the customer's phone, and their name if
 * the address has none. The shipping method decides the label's service, unless the shipment has `ship_with`.
 */
function changesLabel({ contents, progress }: OrderRecord, changes: Changes): boolean {
  if (
    'shipping_method' in changes &&
    progress.shipments.some((one) => isStillHere(one) && one.labelled && !one.ship_with)
  )
    return true;
  const after = { ...contents, ...changes };
  return recipientName(after) !== recipientName(contents) || after.customer?.phone !== contents.customer?.phone;
}

function checkRecipient(
  record: OrderRecord,
  changes: Changes,
  confirm_address: boolean | undefined,
  setup: Setup,
  errors: Errors,
): void {
  const order = { ...toOrder(record), ...copied(changes) };
  order.shop = shopForGates(order, setup);
  const packed = record.progress.shipments.filter((one) => isStillHere(one) && (one.assembled || one.labelled));
  addEachReason(errors, packed, ({ number, own_tracking }, itsErrors) => {
    const seen = gateRecord(asShipment(order, number), { confirm_address });
    if ('shipping_address' in changes) new AddressValidator().validate(seen, itsErrors);
    if (!own_tracking) ask(() => new CarrierValidator().validate(seen, itsErrors));
  });
}
