import type { Address } from '../address/fields.ts';
import { withoutOptions } from '../contents/lines.ts';
import { type Contents, contentsIn, type PersonalContents } from '../model/contents.ts';
import { defineEvent, type Entry, type Origin } from '../model/event.ts';
import type { Position, StateFacts } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { NextRecord, Progress, StoredContents } from '../model/record.ts';
import type { Site } from '../model/shipment-state.ts';
import { isStillHere } from '../shipments/lookup.ts';
import { markDecided } from './desk.ts';
import { changeShipment } from './shipments.ts';

/** What a shop or a file says of an order, beyond its contents. */
export interface ShopFacts extends Origin {
  shop_id?: string;
  /** The shop's id of each line. */
  line_ids?: (string | null)[];
  /** The shop's status of payment and fulfilment. Later deliveries are compared with it. */
  standing?: object;
  /** The shop's reasons to hold the order. Later deliveries are compared with them. */
  shop_holds?: object;
}

type Placed = Omit<Contents, keyof PersonalContents> &
  StateFacts &
  ShopFacts &
  Pick<Progress, 'workflow' | 'state'> &
  Pick<StoredContents, 'warehouse'> & { first_shipment?: Site };
type PlacedPersonally = Partial<PersonalContents & Pick<Contents, 'lines'>>;

export interface Amended extends Pick<Contents, 'shipping_method' | 'ship_by' | 'priority'> {
  rule?: string;
  fields: string[];
  confirm_address?: boolean;
  /** A name or a phone number that labels show has changed, and the address has not. */
  relabel?: true;
  /** The shipments whose label had been made, and so may be on the box. */
  labels_replaced?: number[];
}

export interface AmendedPersonally {
  changes: Partial<PersonalContents>;
  /** The shipments that had left or ended before the change, each with the old address, which it keeps. */
  sent_to?: { shipment: number; address: Address | null }[];
}

/** Where an upgrade of the workflow leaves the order, or one shipment. */
export interface Migrated extends StateFacts {
  to: string;
  previous_state?: string;
}

const nothingPersonal = (): PersonalContents => ({
  customer: null,
  shipping_address: null,
  billing_address: undefined,
  metadata: {},
  note: undefined,
});

/** The record that an order's first event begins. */
export function placed(id: string, event: Entry<Placed, PlacedPersonally>): NextRecord {
  const { data, personal, occurred_at, recorded_at } = event;
  const { workflow, state, means, final: finished, deadline, shop_id } = data;
  const contents: StoredContents = contentsIn(nothingPersonal(), data, personal);
  if (data.warehouse) contents.warehouse = data.warehouse;
  return {
    id,
    contents,
    progress: {
      workflow,
      state,
      means,
      version: 0,
      seq: 0,
      created_at: occurred_at,
      updated_at: recorded_at,
      recorded_at,
      hooks_queued: 0,
      finished,
      shop_id,
      decided: data.ship_by ? ['ship_by'] : undefined,
      shipments: [{ number: 1, state, means, finished, deadline, ...data.first_shipment }],
    },
  };
}

export const orderEvents = {
  'order.placed': defineEvent<Placed, PlacedPersonally>({ title: 'Placed' }),

  'order.amended': defineEvent<Amended, AmendedPersonally>({
    title: 'Amended',
    fold(record, { data, personal, version }) {
      const { contents, progress } = record;
      const {
        shipping_method = contents.shipping_method,
        ship_by = contents.ship_by,
        priority = contents.priority,
      } = data;
      const { fields, relabel } = data;
      record.contents = { ...contents, ...personal?.changes, shipping_method, ship_by, priority };
      if (!data.rule)
        markDecided(
          progress,
          fields.filter((field) => field === 'ship_by' || field === 'priority'),
        );
      for (const number of data.labels_replaced ?? []) changeShipment(progress, number, { label_replaced: true });
      for (const { shipment, address } of personal?.sent_to ?? [])
        changeShipment(progress, shipment, { shipping_address: address });
      if (!relabel && !fields.includes('shipping_address')) return;
      progress.shipments = progress.shipments.map((one) =>
        isStillHere(one) ? merged(one, { address_version: version }) : one,
      );
    },
  }),

  'order.migrated': defineEvent<
    Migrated & Pick<Progress, 'workflow'> & { from_version: number; from: string; shipments?: Migrated[] }
  >({
    title: 'Moved to a newer workflow',
    fold({ progress }, { data }) {
      const positionOf = ({ to: state, means, previous_state, final: finished }: Migrated): Position => ({
        state,
        means,
        previous_state,
        finished,
      });
      Object.assign(progress, { workflow: data.workflow }, positionOf(data));
      for (const [index, one] of (data.shipments ?? [data]).entries()) {
        changeShipment(progress, index + 1, { ...positionOf(one), deadline: one.deadline });
      }
    },
  }),

  /** A cancelled order with one shipment begins again, and keeps its money. */
  'order.revived': defineEvent<StateFacts & { state: string }>({
    title: 'Revived by its shop',
    fold({ progress }, { data: { state, means, deadline }, occurred_at: entered_at }) {
      const position = { state, means, entered_at, previous_state: undefined, finished: undefined };
      Object.assign(progress, position, { payment: undefined, settled: undefined });
      changeShipment(progress, 1, { ...position, deadline });
    },
  }),

  'order.erased': defineEvent({
    title: 'Personal data erased',
    fold(record) {
      const { contents, progress } = record;
      record.contents = {
        ...contents,
        ...nothingPersonal(),
        lines: withoutOptions(contents.lines),
        comments: undefined,
      };
      progress.erased = true;
      // Erasure removes the deliveries' bodies too, so a failed delivery can never be applied.
      progress.failed_deliveries = undefined;
      progress.returns &&= progress.returns.map((one) => ({ ...one, reason: null }));
      progress.holds &&= progress.holds.map((one) => ({ ...one, reason: null }));
      progress.memory &&= undefined;
      progress.shipments = progress.shipments.map(({ shipping_address, ...shipment }) => shipment);
    },
  }),
};
