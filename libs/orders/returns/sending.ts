import type { Errors } from '#validation';
import { unitsWithout } from '../contents/units.ts';
import type { SentParcel } from '../model/facts.ts';
import type { CarrierChoice, Parcel, Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { unitsIn } from '../shipments/lookup.ts';
import { findBox, gramsOf, pack } from '../shipments/parcels.ts';
import { warehouseOf } from '../shipments/warehouses.ts';

export interface ReturnRequest {
  lines: Units[];
  warehouse?: string;
  parcels?: SentParcel[];
  ship_with?: CarrierChoice;
}

interface WayBack {
  /** The latest shipment that the goods left in. */
  shipment: ShipmentState;
  /** Undefined when the request names no warehouse, and no single warehouse sent all the goods. */
  warehouse?: string;
}

/** Where returned goods go: by default, to the warehouse that sent them. The goods must have shipped. */
export function wayBack(record: OrderRecord, { lines, warehouse }: ReturnRequest): WayBack {
  const returned = new Set(lines.map(({ line }) => line));
  const carrying = record.progress.shipments
    .filter((one) => one.shipped_at && unitsIn(record, one).some(({ line }) => returned.has(line)))
    .reverse();
  const sentAll = (name: string): boolean => {
    const sent = carrying.flatMap((one) => (warehouseOf(one) === name ? unitsIn(record, one) : []));
    return unitsWithout(lines, sent).length === 0;
  };
  const name = warehouse ?? [...new Set(carrying.map(warehouseOf))].find(sentAll);
  const shipment = (carrying.find((one) => warehouseOf(one) === name) ?? carrying[0]) as ShipmentState;
  return { shipment, warehouse: name };
}

/** By default the goods come back in the box that they left in, or else in the warehouse's default box. */
export function returnParcels(record: OrderRecord, request: ReturnRequest, setup: Setup, errors?: Errors): Parcel[] {
  const { shipment, warehouse = '' } = wayBack(record, request);
  const [left, another] = shipment.parcels ?? [];
  const { weight_grams, box = '', ...size } = (!another && left) || {};
  const same = { ...size, box: findBox(setup.business?.warehouses.get(warehouse)?.boxes ?? [], box)?.name };
  return pack(request.parcels ?? [same], { grams: gramsOf(record, request.lines), warehouse }, setup, errors);
}
