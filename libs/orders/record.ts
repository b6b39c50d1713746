import type { Contents, Deadline, Label, Order, Parcel, Payment } from './order.ts';

/** All that an order's events fold to. It is stored in two parts, since a transition never changes the contents. */
export interface OrderRecord {
  id: string;
  contents: Contents;
  progress: Progress;
}

/** It is rewritten by every event, so what does not apply is left out. */
export interface Progress {
  workflow: { name: string; version: number };
  state: string;
  previous_state?: string;
  /** When the order came into its state, unless it was placed in it. */
  entered_at?: string;
  version: number;
  seq: number;
  created_at: string;
  updated_at: string;
  /** Of the last event. The next is never recorded earlier, whichever machine's clock it reads. */
  recorded_at: string;
  hooks_queued: number;
  finished?: true;
  erased?: true;
  deadline?: Deadline;
  payment?: Payment;
  parcels?: Parcel[];
  /** The address has passed its gate, so a new one must too. */
  assembled?: true;
  shipped?: true;
  /** A label has been asked for, so a new address needs a new one. */
  labelled?: true;
  /** The order's version when its address last changed, if it has. */
  address_version?: number;
  own_tracking?: { tracking_number: string; carrier: string | null };
  labels?: (Label & { voided?: true })[];
  /** References under which the carrier may hold a live label: made, or attempted with an unknown outcome. */
  unvoided?: string[];
  booked?: true;
  dead_hooks?: string[];
  /** The id under which a file or a shop's webhook knows the order, such as `shopify:450789469`. */
  shop_id?: string;
  /** Inbound deliveries that could not be applied, and have not been dismissed. */
  failed_deliveries?: string[];
}

/** In this state hooks wait, and the order needs attention. */
export const EXCEPTION = 'exception';

/** At most 35 characters, which is what UPS takes: the random end of the order's id, and the address's version. */
export function labelReference({ id, progress }: OrderRecord): string {
  return `${id.replaceAll('-', '').slice(-24).toUpperCase()}-${progress.address_version ?? 1}`;
}

export function needsAttention({ state, dead_hooks, failed_deliveries, deadline }: Progress): boolean {
  return state === EXCEPTION || Boolean(dead_hooks?.length || failed_deliveries?.length) || deadline?.refused === true;
}

function liveLabel(record: OrderRecord): Label | null {
  const { labels, own_tracking, state, shipped } = record.progress;
  if (!labels || own_tracking || (state === 'cancelled' && !shipped)) return null;
  const reference = labelReference(record);
  return labels.find((label) => label.reference === reference && !label.voided) ?? null;
}

export function toOrder(record: OrderRecord): Order {
  const { id, contents, progress } = record;
  const label = liveLabel(record);
  const tracking = progress.own_tracking ?? label;
  return {
    id,
    reference: contents.reference,
    state: progress.state,
    previous_state: progress.previous_state ?? null,
    version: progress.version,
    workflow: progress.workflow,
    currency: contents.currency,
    customer: contents.customer,
    shipping_address: contents.shipping_address,
    lines: contents.lines,
    shipping: contents.shipping,
    tax: contents.tax,
    tax_included: contents.tax_included,
    discount: contents.discount,
    adjustment: contents.adjustment,
    total: contents.total,
    requires_shipping: contents.requires_shipping,
    metadata: contents.metadata,
    payment: progress.payment ?? null,
    parcels: progress.parcels ?? [],
    tracking_number: tracking?.tracking_number ?? null,
    carrier: tracking?.carrier ?? null,
    label,
    deadline: progress.deadline ?? null,
    needs_attention: needsAttention(progress),
    finished: progress.finished ?? false,
    erased: progress.erased ?? false,
    created_at: progress.created_at,
    updated_at: progress.updated_at,
  };
}
