import type { Errors } from '#validation';
import type { z } from 'zod';
import type { Draft } from '../draft.ts';
import { gateRecord, type Shop } from '../gate-record.ts';
import { carryOut, planNewAddress } from '../hook-rules.ts';
import { mergePatch } from '../merge-patch.ts';
import type { Contents } from '../order.ts';
import { parse } from '../parse.ts';
import { orderErrors, Problem } from '../problem.ts';
import { amendableShape, type patchShape } from '../shapes.ts';
import { AddressValidator, CarrierValidator } from '../validators/index.ts';
import { checkVersion } from './conflicts.ts';

export type CheckedPatch = z.output<typeof patchShape>;

const FIELDS = ['customer', 'shipping_address', 'metadata'] as const;
type Changes = Partial<Pick<Contents, (typeof FIELDS)[number]>>;

/** Merges a patch into the customer, the address and the metadata. Throws a `Problem`. */
export function amend(draft: Draft, patch: CheckedPatch, shop: Shop): void {
  const { confirm_address, expected_version } = patch;
  checkVersion(draft.record.progress, expected_version);
  if (draft.record.progress.erased) throw Problem.on('base', 'erased');

  const changes = changesOf(draft.record.contents, patch);
  const moves = 'shipping_address' in changes;
  const errors = orderErrors();
  if (moves) checkNewAddress(draft, changes, confirm_address, shop, errors);
  if (!errors.isEmpty()) throw Problem.invalid(errors);

  const plan = moves ? planNewAddress(draft) : undefined;
  draft.append({
    type: 'order.amended',
    data: { fields: Object.keys(changes), confirm_address },
    personal: { changes },
    queue: plan?.queue,
  });
  if (plan) carryOut(draft, plan);
}

/** The whole new value of each field that the patch changes. */
function changesOf(contents: Contents, patch: CheckedPatch): Changes {
  const patched = FIELDS.filter((field) => patch[field] !== undefined);
  const merged = parse(
    amendableShape,
    Object.fromEntries(patched.map((field) => [field, mergePatch(contents[field], patch[field] ?? null)])),
  );
  const values = patched.map((field) => [field, merged[field] ?? (field === 'metadata' ? {} : null)] as const);
  return Object.fromEntries(
    values.filter(([field, value]) => JSON.stringify(value) !== JSON.stringify(contents[field])),
  );
}

function checkNewAddress(
  draft: Draft,
  changes: Changes,
  confirm_address: boolean | undefined,
  shop: Shop,
  errors: Errors,
): void {
  const { shipped, finished, assembled, labelled, own_tracking } = draft.record.progress;
  if (shipped || finished) return void errors.add('shipping_address', shipped ? 'already_shipped' : 'already_finished');
  if (!assembled && !labelled) return;
  const record = gateRecord({ ...draft.order, ...changes }, { confirm_address }, shop);
  new AddressValidator().validate(record, errors);
  if (!own_tracking) new CarrierValidator().validate(record, errors);
}
