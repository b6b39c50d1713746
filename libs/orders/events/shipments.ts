import { tidyUnits, unitsWithout } from '../contents/units.ts';
import { MAIN_WAREHOUSE } from '../model/business.ts';
import { defineEvent } from '../model/event.ts';
import type { StateFacts } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { Units } from '../model/order.ts';
import type { StrayLabels } from '../model/queued-hook.ts';
import type { Progress, Route } from '../model/record.ts';
import type { ShipmentState, Site } from '../model/shipment-state.ts';
import { shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { siteOf } from '../shipments/warehouses.ts';

/** The command that a shipment began or ended by. */
export type Cause = 'split' | 'backorder' | 'reship' | 'edit';

export interface Created extends StateFacts, Site {
  shipment: number;
  state: string;
  lines: Units[];
  cause: Cause;
  /** The shipment that gives up the units. */
  from?: number;
  /** The shipment that is sent again. */
  replaces?: number;
}

export function changeShipment(progress: Progress, number: number, changes: Partial<ShipmentState>): void {
  progress.shipments = progress.shipments.with(number - 1, merged(shipmentAt(progress, number), changes));
}

export const shipmentEvents = {
  'shipment.created': defineEvent<Created>({
    title: 'Shipment created',
    fold(record, { data, occurred_at: entered_at }) {
      const { progress } = record;
      const { shipment: number, state, means, deadline, lines, from } = data;
      const others = progress.shipments.map((one) => {
        const units = unitsIn(record, one);
        return merged(one, { lines: one.number === from ? unitsWithout(units, lines) : units });
      });
      const ship_with = progress.presets?.ship_with?.value;
      progress.shipments = [
        ...others,
        { number, state, means, entered_at, deadline, lines, ...siteOf(data), ship_with },
      ];
    },
  }),

  /** Before shipments begin, only `moved_lines` go along. The goods of other warehouses are parted off later. */
  'shipment.moved': defineEvent<
    Site & { shipment: number; warehouse: string; from_warehouse: string; moved_lines?: number[] }
  >({
    title: 'Moved to another warehouse',
    fold(record, { data }) {
      const { contents, progress } = record;
      const warehouse = data.warehouse === MAIN_WAREHOUSE ? undefined : data.warehouse;
      changeShipment(progress, data.shipment, { ...siteOf(data), warehouse });
      if (!data.moved_lines) return;
      const lines = new Set(data.moved_lines);
      const others = contents.moved?.filter(({ line }) => !lines.has(line)) ?? [];
      record.contents = {
        ...contents,
        moved: [...others, ...data.moved_lines.map((line) => ({ line, warehouse: data.warehouse }))],
      };
    },
  }),

  /** Goods leave the shipment `from`, and join one of their own warehouse. */
  'shipment.joined': defineEvent<{ shipment: number; from: number; lines: Units[] }>({
    title: 'Goods joined the shipment',
    fold(record, { data: { shipment, from, lines } }) {
      const held = (number: number): Units[] => unitsIn(record, shipmentAt(record.progress, number));
      changeShipment(record.progress, from, { lines: unitsWithout(held(from), lines) });
      changeShipment(record.progress, shipment, { lines: tidyUnits([...held(shipment), ...lines]) });
    },
  }),

  /** The event replaces all the routes of `rule`. Without `rule`, it replaces the shop's routes. */
  'order.routed': defineEvent<{ routes: Omit<Route, 'rule'>[]; rule?: string; moved?: Route[] }>({
    title: 'Warehouses assigned',
    fold(record, { data: { routes, rule, moved = record.contents.moved } }) {
      const others = record.contents.routes?.filter((route) => route.rule !== rule) ?? [];
      record.contents = {
        ...record.contents,
        moved,
        routes: [...others, ...routes.map((route) => ({ ...route, rule }))],
      };
    },
  }),

  'label.confirmed': defineEvent<{ shipment: number }>({
    title: 'New label confirmed',
    fold: ({ progress }, { data }) => changeShipment(progress, data.shipment, { label_replaced: undefined }),
  }),

  'label.void_requested': defineEvent<StrayLabels>({
    title: 'Late label to be voided',
    fold({ progress }, { data: { labels = [] } }) {
      const numbers = labels.flatMap(({ tracking_number, tracking_numbers = [] }) => [
        tracking_number,
        ...tracking_numbers,
      ]);
      progress.stray_labels = [...new Set([...(progress.stray_labels ?? []), ...numbers])];
    },
  }),

  'deadline.refused': defineEvent<{ event: string; at: string; shipment?: number }, { full_messages: string[] }>({
    title: 'Deadline refused',
    fold({ progress }, { data }) {
      const { number, deadline } = shipmentAt(progress, data.shipment);
      if (deadline) changeShipment(progress, number, { deadline: { ...deadline, refused: true } });
    },
  }),
};
