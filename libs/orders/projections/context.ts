import { isTransition } from '../events/list.ts';
import type { Line } from '../model/contents.ts';
import type { Entry } from '../model/event.ts';
import { is } from '../model/meanings.ts';
import type { OrderRecord } from '../model/record.ts';
import { findShipment, unitsIn } from '../shipments/lookup.ts';
import { warehouseOf } from '../shipments/warehouses.ts';
import { toOrder } from '../view.ts';
import type { Projection, ProjectionContext, ShippedGoods } from './projection.ts';

/** An order on either side of one event. */
export interface Around {
  before?: OrderRecord;
  after: OrderRecord;
  /** The order has been erased, perhaps by a later event. */
  isErased: boolean;
}

/** What `apply` may ask about an event. `load` is called only for an answer that needs the order. */
export function projectionReads(
  { types }: Pick<Projection, 'types'>,
  event: Pick<Entry, 'type' | 'data'>,
  load: () => Promise<Around>,
): Omit<ProjectionContext, 'sql'> {
  const { type } = event;
  const ships = isTransition(event) && is({ state: event.data.to, means: event.data.means }, 'shipped');
  return {
    async order() {
      const { after, isErased } = await load();
      return Object.assign(toOrder(after), { erased: isErased });
    },
    async shipped() {
      if (!ships) return [];
      const both = ['order', 'shipment'].map((subject) => type.replace(/^\w+/, subject));
      if (types && !both.every((one) => types.includes(one)))
        throw new Error(`Goods leave with ${both.join(' and with ')}, so shipped() needs both in \`types\`.`);
      return goodsThatLeft(await load());
    },
  };
}

/** A shipment gets its `shipped_at` once, and keeps it through exceptions. */
function goodsThatLeft({ before, after }: Around): ShippedGoods[] {
  const hadLeft = (number: number): unknown => before && findShipment(before.progress, number)?.shipped_at;
  return after.progress.shipments
    .filter(({ number, shipped_at }) => shipped_at && !hadLeft(number))
    .flatMap((shipment) =>
      unitsIn(after, shipment).flatMap(({ line, quantity }) => {
        const { sku = null, name } = after.contents.lines[line] as Line;
        const warehouse = warehouseOf(shipment);
        return quantity > 0 ? { sku, name, quantity, line, shipment: shipment.number, warehouse } : [];
      }),
    );
}
