import type { Entry } from './event.ts';
import { merged } from './merged.ts';
import type { Contents, Deadline, Label } from './order.ts';
import { labelReference, type OrderRecord, type Progress } from './record.ts';
import type { Facts } from './shapes.ts';

type Personal = Pick<Contents, 'customer' | 'shipping_address' | 'metadata'>;

/** What an event says about the state it leads to, so that replay needs no workflow. */
export interface Arrival {
  final?: true;
  deadline?: Deadline;
}

type Placed = Omit<Contents, keyof Personal> & Arrival & Pick<Progress, 'workflow' | 'state' | 'shop_id'>;
type Moved = Facts & Arrival & { event: string; from: string; to: string };
type Migrated = Arrival & { workflow: Progress['workflow']; to: string; previous_state?: string };

export interface HookData {
  hook: string;
  hook_id: string;
  attempts: number;
  result?: object;
}

const nothingPersonal = (): Personal => ({ customer: null, shipping_address: null, metadata: {} });

/** Folds an order's events, oldest first. It runs no gate and no hook, and reads no clock. */
export function replay(id: string, entries: Iterable<Entry>): OrderRecord | undefined {
  let record: OrderRecord | undefined;
  for (const entry of entries) record = evolve(id, record, entry);
  return record;
}

export function evolve(id: string, before: OrderRecord | undefined, entry: Entry): OrderRecord {
  const record = before ? { id, contents: before.contents, progress: merged(before.progress) } : placed(id, entry);
  const { progress } = record;
  const { hooks = [] } = entry.data as { hooks?: string[] };
  if (entry.version > progress.version) progress.updated_at = entry.recorded_at;
  progress.version = entry.version;
  progress.seq = entry.seq;
  progress.recorded_at = entry.recorded_at;
  progress.hooks_queued += hooks.length;
  if (hooks.includes('shipping_label')) progress.labelled = true;
  // A workflow may name a state "amended" or "erased", so a transition is told by its data.
  if (before) (isTransition(entry) ? moved : folds.get(entry.type))?.(record, entry);
  return record;
}

export function isTransition({ type, data }: Pick<Entry, 'type' | 'data'>): boolean {
  return type.startsWith('order.') && 'event' in data;
}

export function isErasure(entry: Pick<Entry, 'type' | 'data'>): boolean {
  return entry.type === 'order.erased' && !isTransition(entry);
}

function placed(id: string, { data, personal, occurred_at, recorded_at }: Entry): OrderRecord {
  const { workflow, state, final, deadline, reference, currency, lines, total, ...rest } = data as Placed;
  const { shipping, tax, tax_included, discount, adjustment, requires_shipping } = rest;
  const amounts = { shipping, tax, tax_included, discount, adjustment, total };
  return {
    id,
    contents: { reference, currency, lines, ...amounts, requires_shipping, ...nothingPersonal(), ...personal },
    progress: {
      workflow,
      state,
      version: 0,
      seq: 0,
      created_at: occurred_at,
      updated_at: recorded_at,
      recorded_at,
      hooks_queued: 0,
      finished: final,
      deadline,
      shop_id: rest.shop_id,
    },
  };
}

/** Each changes the copy that `evolve` made. An event of any other type changes nothing but the counters. */
const folds = new Map<string, (record: OrderRecord, entry: Entry) => void>([
  ['order.amended', amended],
  ['order.migrated', migrated],
  ['order.erased', erased],
  ['deadline.refused', deadlineRefused],
  ['inbound.applied', delivered],
  ['inbound.failed', delivered],
  ['inbound.dismissed', delivered],
  ['hook.succeeded', hookSucceeded],
  ['hook.failed', hookFailed],
  ['hook.skipped', hookSkipped],
  ['hook.retried', hookRevived],
]);

function moved({ progress }: OrderRecord, { data, occurred_at }: Entry): void {
  const { from, to, final, deadline, payment, parcels, tracking_number, carrier } = data as Moved;
  if (from !== to) {
    progress.previous_state = from;
    progress.entered_at = occurred_at;
  }
  progress.state = to;
  progress.finished = final;
  progress.deadline = deadline;
  if (to === 'assembled') progress.assembled = true;
  if (to === 'shipped') progress.shipped = true;
  if (payment) progress.payment = payment;
  if (parcels) progress.parcels = parcels;
  if (tracking_number) progress.own_tracking = { tracking_number, carrier: carrier ?? null };
}

function amended(record: OrderRecord, { data, personal, version }: Entry): void {
  const { changes } = (personal ?? {}) as { changes?: Partial<Personal> };
  record.contents = { ...record.contents, ...changes };
  if ((data as { fields: string[] }).fields.includes('shipping_address')) record.progress.address_version = version;
}

function migrated({ progress }: OrderRecord, { data }: Entry): void {
  const { workflow, to, previous_state, final, deadline } = data as Migrated;
  Object.assign(progress, { workflow, state: to, previous_state, finished: final, deadline });
}

function erased(record: OrderRecord): void {
  record.contents = { ...record.contents, ...nothingPersonal() };
  record.progress.erased = true;
  // Their bodies go too, so they can never be applied.
  record.progress.failed_deliveries = undefined;
}

function deadlineRefused({ progress }: OrderRecord): void {
  if (progress.deadline) progress.deadline = { ...progress.deadline, refused: true };
}

function delivered({ progress }: OrderRecord, { type, data }: Entry): void {
  const { delivery_id, shop_id = progress.shop_id } = data as { delivery_id: string; shop_id?: string };
  const others = progress.failed_deliveries?.filter((id) => id !== delivery_id);
  progress.failed_deliveries = type === 'inbound.failed' ? including(others, delivery_id) : others;
  progress.shop_id = shop_id;
}

function hookSucceeded({ progress }: OrderRecord, { data }: Entry): void {
  const { hook, result } = data as HookData;
  if (hook === 'book_income' && result) progress.booked = true;
  if (hook === 'shipping_label') {
    const label = result as Label;
    progress.labels = [...(progress.labels ?? []).filter(({ reference }) => reference !== label.reference), label];
    progress.unvoided = including(progress.unvoided, label.reference);
  }
  if (hook === 'void_label') {
    const { references } = result as { references: string[] };
    progress.labels = progress.labels?.map((label) =>
      references.includes(label.reference) ? { ...label, voided: true } : label,
    );
    progress.unvoided = progress.unvoided?.filter((reference) => !references.includes(reference));
  }
}

function hookFailed({ progress }: OrderRecord, { data }: Entry): void {
  progress.dead_hooks = including(progress.dead_hooks, (data as HookData).hook_id);
}

function hookSkipped(record: OrderRecord, entry: Entry): void {
  const { hook, attempts, superseded } = entry.data as HookData & { superseded?: true };
  hookRevived(record, entry);
  // An attempt may have made a label that we never heard of. When the hook was superseded, its void is queued already.
  if (hook === 'shipping_label' && attempts > 0 && !superseded) {
    record.progress.unvoided = including(record.progress.unvoided, labelReference(record));
  }
}

function hookRevived({ progress }: OrderRecord, { data }: Entry): void {
  progress.dead_hooks = progress.dead_hooks?.filter((id) => id !== (data as HookData).hook_id);
}

const including = (list: string[] = [], item: string): string[] => (list.includes(item) ? list : [...list, item]);
