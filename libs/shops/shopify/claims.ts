import { type Order, type OrderShipment, unitsWithout } from '#orders';
import type { Fulfillment } from './open-work.ts';

export type Goods = Pick<OrderShipment, 'lines'>;

/**
 * Works out, by tracking numbers, which of Shopify's fulfilments stand for a shipment. A reship takes over the whole
 * fulfilment of the parcel that it replaces. So if the reship is split, one fulfilment stands for several parcels.
 */
export class Claims {
  /** The shipments that have left, and were not given up. */
  readonly left: OrderShipment[];
  /**
   * This shipment, and those that left before it with the same tracking number, or likewise with none. The earlier ones
   * are in Shopify already.
   */
  readonly alike: OrderShipment[];
  /** The fulfilments that have this shipment's tracking number. */
  readonly own: Fulfillment[];
  /** The fulfilments of the parcels that this one replaces. */
  readonly lost: Fulfillment[];
  private readonly replaced: OrderShipment[];
  /** The cancelled parcels that had left with any of this shipment's lines. */
  private readonly givenUp: OrderShipment[];
  /** The shipments that left with another tracking number, cancelled ones too. */
  private readonly others: OrderShipment[];

  constructor(
    { shipments }: Order,
    shipment: OrderShipment,
    private readonly made: Fulfillment[],
  ) {
    const gone = shipments.filter(({ shipped_at }) => shipped_at);
    this.left = gone.filter(({ cancelled }) => !cancelled);
    this.others = gone.filter(({ tracking_number }) => tracking_number !== shipment.tracking_number);
    this.alike = this.left.filter(
      (one) => !this.others.includes(one) && (one.shipped_at ?? '') <= (shipment.shipped_at ?? ''),
    );
    this.givenUp = gone.filter((old) => old.cancelled && shareGoods(old, shipment));
    this.replaced = this.givenUp.filter((old) => replaces(shipment, old));
    this.own = made.filter((one) => hasNumberOf(one, shipment));
    this.lost = this.trackedAs(this.replaced);
  }

  /**
   * The parcels and fulfilments whose units can be compared only as sums. It starts from `own` and `lost`, and adds
   * each parcel that shares one of those fulfilments, then that parcel's fulfilments, and so on.
   */
  sharingFulfillments(): { parcels: OrderShipment[]; holding: Fulfillment[] } {
    const [parcels, holding] = [new Set(this.alike), new Set([...this.own, ...this.lost])];
    for (const one of holding) {
      const sharing = this.others.filter((other) => !other.cancelled && hasNumberOf(one, other));
      for (const other of sharing) parcels.add(other);
      for (const further of this.trackedAs(sharing)) holding.add(further);
    }
    return { parcels: [...parcels], holding: [...holding] };
  }

  /** The most that this shipment can take over from `lost`. The rest of those fulfilments is what the customer kept. */
  handedOn(): Goods[] {
    return this.replaced.filter((old) => this.lost.some((one) => hasNumberOf(one, old))).map(sentAgain);
  }

  /**
   * The fulfilments that may hold this shipment's goods when Shopify has none open: those of a given-up parcel, and
   * those of the parcels that replaced it.
   */
  covering(): Fulfillment[] {
    const related = this.others.filter((one) => this.givenUp.some((old) => one === old || replaces(one, old)));
    return this.trackedAs(related.filter(({ tracking_number }) => tracking_number !== null));
  }

  /** The other parcels whose tracking numbers must stay on a fulfilment when this shipment's is added. */
  parcelsStayingOn(one: Fulfillment): OrderShipment[] {
    return this.others.filter(
      (other) => other.tracking_number !== null && hasNumberOf(one, other) && !this.replaced.includes(other),
    );
  }

  private trackedAs(shipments: OrderShipment[]): Fulfillment[] {
    return this.made.filter((one) => !this.own.includes(one) && shipments.some((other) => hasNumberOf(one, other)));
  }
}

function hasNumberOf({ trackingInfo }: Fulfillment, shipment: OrderShipment): boolean {
  const numbers = trackingInfo.flatMap(({ number }) => number ?? []);
  return shipment.tracking_number === null ? numbers.length === 0 : numbers.includes(shipment.tracking_number);
}

const shareGoods = (a: Goods, b: Goods): boolean =>
  a.lines.some(({ line }) => b.lines.some((one) => one.line === line));

const sentAgain = ({ lines, kept = [] }: OrderShipment): Goods => ({ lines: unitsWithout(lines, kept) });

export const replaces = (one: OrderShipment, old: OrderShipment): boolean =>
  old.number < one.number && shareGoods(sentAgain(old), one);
