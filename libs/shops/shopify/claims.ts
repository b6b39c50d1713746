import type { Order, OrderShipment } from '#orders';
import type { Fulfillment } from './open-work.ts';

/**
 * Which of Shopify's fulfilments stand for a shipment, found by their tracking numbers. A reship takes over the
 * fulfilment of the parcel that was given up, whole. So after a split, one fulfilment can stand for several parcels.
 */
export class Claims {
  /** The shipments that have left, and were not given up. */
  readonly left: OrderShipment[];
  /** This shipment, and earlier ones with the same tracking number (or none, if it has none). Shopify has the earlier ones. */
  readonly alike: OrderShipment[];
  readonly own: Fulfillment[];
  /** The fulfilments of the parcels that this one replaces. */
  readonly lost: Fulfillment[];
  private readonly replaced: OrderShipment[];
  /** The given-up parcels that had any of this one's goods. */
  private readonly givenUp: OrderShipment[];
  /** All that ever left under another number. */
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
    this.own = made.filter((one) => bears(one, shipment));
    this.lost = this.bearing(this.replaced);
  }

  /** Its own and the lost fulfilments, every parcel that shares one, and so on. Only their sums can be compared. */
  entangled(): { parcels: OrderShipment[]; holding: Fulfillment[] } {
    const [parcels, holding] = [new Set(this.alike), new Set([...this.own, ...this.lost])];
    for (const one of holding) {
      const sharing = this.others.filter((other) => !other.cancelled && bears(one, other));
      for (const other of sharing) parcels.add(other);
      for (const further of this.bearing(sharing)) holding.add(further);
    }
    return { parcels: [...parcels], holding: [...holding] };
  }

  /** Where its goods may be when Shopify has none open: with a parcel that was given up, or with one sent for it. */
  covering(): Fulfillment[] {
    const related = this.others.filter((one) => this.givenUp.some((old) => one === old || replaces(one, old)));
    return this.bearing(related.filter(({ tracking_number }) => tracking_number !== null));
  }

  /** The parcels whose numbers a fulfilment keeps when it gets this one's. */
  staying(one: Fulfillment): OrderShipment[] {
    return this.others.filter(
      (other) => other.tracking_number !== null && bears(one, other) && !this.replaced.includes(other),
    );
  }

  private bearing(shipments: OrderShipment[]): Fulfillment[] {
    return this.made.filter((one) => !this.own.includes(one) && shipments.some((other) => bears(one, other)));
  }
}

function bears({ trackingInfo }: Fulfillment, shipment: OrderShipment): boolean {
  const numbers = trackingInfo.flatMap(({ number }) => number ?? []);
  return shipment.tracking_number === null ? numbers.length === 0 : numbers.includes(shipment.tracking_number);
}

const shareGoods = (a: OrderShipment, b: OrderShipment): boolean =>
  a.lines.some(({ line }) => b.lines.some((one) => one.line === line));

const replaces = (one: OrderShipment, old: OrderShipment): boolean => old.number < one.number && shareGoods(old, one);
