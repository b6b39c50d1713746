import type { TrailEvent } from '#db';
import { hookId } from '#orders';

/** One time that a hook was queued. */
interface Run {
  id: string;
  number: number;
  seq: number;
  /** Absent when the hook ran for the whole order. */
  shipment?: number;
  /** Its last `hook.succeeded` or `hook.skipped`. */
  outcome?: TrailEvent;
}

type Place = Pick<Run, 'seq' | 'shipment'>;

/** Every run of one hook on one order, read from the log. The log also has earlier releases' runs and pruned ones. */
export class Runs {
  readonly all: Run[];
  private readonly creations: Map<number | null, TrailEvent>;

  constructor(orderId: string, name: string, trail: TrailEvent[]) {
    const outcomes = new Map(trail.map((event) => [event.hook_id, event]));
    this.creations = new Map(trail.filter(({ type }) => type === 'shipment.created').map((one) => [one.shipment, one]));
    this.all = trail
      .flatMap(({ seq, hooks, hook_shipments }) =>
        (hooks ?? []).map((hook, index) => ({ hook, seq, shipment: hook_shipments?.[index] ?? undefined })),
      )
      .flatMap(({ hook, ...place }, index) => {
        // Hooks are numbered as they are queued.
        const id = hookId(orderId, index + 1);
        return hook === name ? { id, number: index + 1, ...place, outcome: outcomes.get(id) } : [];
      });
  }

  /**
   * Whether `work` was done for the goods of `shipment`. It was if it ran for the whole order, for that shipment, or
   * for a shipment that held those goods at the time.
   */
  covers(work: Place, shipment: number | undefined): boolean {
    if (work.shipment === undefined || shipment === undefined || work.shipment === shipment) return true;
    const creation = this.creations.get(shipment);
    const source = Number(creation?.replaces ?? creation?.from);
    return creation !== undefined && work.seq < creation.seq && source > 0 && this.covers(work, source);
  }
}
