import type { Errors } from '#validation';
import { ships } from '../contents/lines.ts';
import { caseless } from '../contents/tags.ts';
import { type Box, MAIN_WAREHOUSE } from '../model/business.ts';
import type { SentParcel } from '../model/facts.ts';
import type { Order, Parcel, Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { unitsIn } from './lookup.ts';
import { chosenBox } from './warehouses.ts';

type Packing = Pick<Setup, 'shipping' | 'business'>;

/** Goods to pack: their weight, their warehouse, and the box that a rule chose. */
interface Goods {
  grams: number;
  warehouse?: string;
  box?: string;
}

export const findBox = (boxes: readonly Box[], name: string): Box | undefined =>
  boxes.find((box) => caseless(box.name) === caseless(name));

export function checkBoxName(boxes: readonly Box[], name: string, attribute: string, errors: Errors): void {
  if (boxes.length === 0) errors.add(attribute, 'none_set_up');
  else if (!findBox(boxes, name))
    errors.add(attribute, 'not_one_of', { list: boxes.map((box) => box.name).join(', ') });
}

export const gramsOf = ({ contents: { lines } }: OrderRecord, units: Units[]): number =>
  units.reduce((sum, { line, quantity }) => sum + quantity * (lines[line]?.weight_grams ?? 0), 0);

/** Fills in each parcel's box, size and weight, which events then record, since replay reads no setting. */
export function pack(sent: SentParcel[], goods: Goods, { shipping, business }: Packing, errors?: Errors): Parcel[] {
  const warehouse = business?.warehouses.get(goods.warehouse ?? MAIN_WAREHOUSE);
  const boxes = warehouse?.boxes ?? [];
  // A shipment with a rule's box may have moved to a warehouse that does without boxes.
  const usual = boxes.length > 0 ? (goods.box ?? warehouse?.default_box) : undefined;
  return sent.map(({ weight_grams, box: named, ...size }, index) => {
    const name = named ?? (size.length_mm ? undefined : usual);
    const box = name === undefined ? undefined : findBox(boxes, name);
    if (errors && warehouse && name !== undefined) checkBoxName(boxes, name, `parcels[${index}].box`, errors);
    if (weight_grams === undefined && sent.length > 1) errors?.add(`parcels[${index}].weight_grams`, 'weigh_each');
    const { length_mm, width_mm, height_mm } = size.length_mm ? size : (box ?? size);
    return {
      weight_grams: weight_grams ?? (goods.grams || shipping.defaultParcelGrams) + (box?.weight_grams ?? 0),
      ...(name !== undefined && { box: box?.name ?? name }),
      ...(length_mm && { length_mm, width_mm, height_mm }),
    };
  });
}

/**
 * The parcels that gates see: those that were `sent`, or else the order's, or else one default parcel with all the
 * goods.
 */
export function parcelsOf(order: Order, setup: Packing, sent?: SentParcel[], errors?: Errors): Parcel[] {
  const { parcels, lines, requires_shipping, shipments, shipment = 1 } = order;
  if (!sent && (parcels.length > 0 || !requires_shipping)) return parcels;
  const grams = lines.reduce((sum, line) => sum + (ships(line) ? line.quantity * (line.weight_grams ?? 0) : 0), 0);
  const { warehouse, box } = shipments[shipment - 1] ?? {};
  return pack(sent ?? [{}], { grams, warehouse, box }, setup, errors);
}

/**
 * The parcels to record when a shipment is packed. Undefined if none were `sent`, and the shipment has nothing to ship
 * or is a supplier's.
 */
export function packedParcels(
  record: OrderRecord,
  shipment: ShipmentState,
  setup: Packing,
  sent?: SentParcel[],
  errors?: Errors,
): Parcel[] | undefined {
  const units = unitsIn(record, shipment);
  if (!sent && (!record.contents.requires_shipping || units.length === 0 || shipment.external)) return undefined;
  if (!sent && shipment.parcels?.length) return shipment.parcels;
  const [{ warehouse }, box] = [shipment, chosenBox(record, shipment)];
  return pack(sent ?? [{}], { grams: gramsOf(record, units), warehouse, box }, setup, errors);
}
