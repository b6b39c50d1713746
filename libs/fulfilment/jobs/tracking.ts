import { claimPolls, listUnpolled, markFailedPolls, prunePolls, readEvents } from '#db';
import { type Engine, type Job, loggable, Poller } from '#engine';
import { isInTransit, type OrderShipment, Problem, toOrder } from '#orders';
import type { Carrier, ParcelStatus } from '../carriers/carrier.ts';
import type { Carriers } from '../carriers/carriers.ts';
import { CarrierRefusal, CarrierUnavailable } from '../carriers/exchange.ts';
import { trackingNumbersOf } from '../carriers/tracking-numbers.ts';

const AT_ONCE = 8;
const LONGEST_REST_MS = 30_000;
/** UPS forgets a parcel after 120 days. */
const TRACEABLE_MS = 120 * 86_400_000;

/**
 * Asks the carrier about each shipment in transit, once in `everyMs`. A delivered shipment advances to `received`. A
 * shipment with a parcel that is coming back goes to `exception`. Shipments in `exception` are not asked about: the
 * carrier will still report a delivery after `resume`.
 */
export function trackingJob(
  engine: Pick<Engine, 'database' | 'workflows' | 'store' | 'orders' | 'logger'>,
  carriers: Carriers,
  everyMs: number,
): Job {
  const { database, workflows, logger } = engine;
  let after: string | undefined;

  async function followShipment(id: string, shipment: OrderShipment, stopped: AbortSignal): Promise<void> {
    const carrier = carriers.of(shipment);
    if (!carrier) return;
    const actor = `carrier:${carrier.name}`;
    const numbers = trackingNumbersOf(shipment);
    let delivered = 0;
    for (const number of numbers) {
      const status = await statusOf(carrier, number, stopped, shipment.label?.reference);
      if (status === 'returned') return reportReturn(id, shipment.number, number, actor);
      if (status === 'delivered') delivered++;
    }
    if (delivered === 0 || delivered < numbers.length) return;
    await engine.orders.transition(
      id,
      { event: 'advance_order', shipment: shipment.number, to: 'received' },
      { actor },
    );
  }

  /**
   * Raises the exception only once. The carrier goes on reporting the return, and whoever resumed the shipment knows of
   * it.
   */
  async function reportReturn(id: string, shipment: number, trackingNumber: string, actor: string): Promise<void> {
    let hasSeveral = false;
    for await (const event of readEvents(database.pool, id)) {
      const moved = JSON.parse(event.data) as { event?: string; shipment?: number };
      // Once an order has several shipments, each has its own events. The order's events then only repeat them.
      hasSeveral ||= event.type === 'shipment.created';
      const isOfIt = (hasSeveral ? moved.shipment : 1) === shipment;
      if (event.actor === actor && moved.event === 'exception' && isOfIt) return;
    }
    const data = { reason: `The carrier is returning the parcel ${trackingNumber} to the sender.` };
    await engine.orders.transition(id, { event: 'exception', shipment, data }, { actor });
  }

  /**
   * Tracks one order's shipments, and adds the order to `failed` if that fails. Returns false if the carrier may be
   * down, so that the job pauses.
   */
  async function follow(id: string, failed: string[], stopped: AbortSignal): Promise<boolean> {
    try {
      const { record } = await engine.store.load(id);
      const { shipments, updated_at } = toOrder(record);
      if (Date.now() - Date.parse(updated_at) > TRACEABLE_MS) return true;
      const travelling = record.progress.shipments.filter(isInTransit).map(({ number }) => shipments[number - 1]);
      const answers = await Promise.allSettled(
        travelling.flatMap((one) => (one ? followShipment(id, one, stopped) : [])),
      );
      for (const answer of answers) if (answer.status === 'rejected') throw answer.reason;
      return true;
    } catch (error) {
      // These errors quote only the tracking number here. Any other may quote personal data.
      const isPlain = error instanceof CarrierRefusal || error instanceof CarrierUnavailable;
      const fields = { order_id: id, error: isPlain ? { message: error.message } : loggable(error) };
      if (!stopped.aborted) logger.warn(fields, 'tracking put off until the next poll');
      failed.push(id);
      return error instanceof Problem || error instanceof CarrierRefusal;
    }
  }

  return new Poller('tracking', Math.min(everyMs, LONGEST_REST_MS), logger, async (stopped) => {
    await database.clock.now();
    const due = await listUnpolled(database.pool, { workflows: workflows.keys, everyMs, after, limit: AT_ONCE });
    after = due.at(-1);
    if (due.length === 0) return prunePolls(database.pool);
    const claimed = await claimPolls(database.pool, due, everyMs);
    const failed: string[] = [];
    const answered = await Promise.all(claimed.map((id) => follow(id, failed, stopped)));
    if (!stopped.aborted) await markFailedPolls(database.pool, claimed, failed);
    return answered.every(Boolean);
  });
}

async function statusOf(
  carrier: Carrier,
  number: string,
  signal: AbortSignal,
  reference?: string,
): Promise<ParcelStatus> {
  // A carrier that was written for `isDelivered` may have a `track` of another meaning.
  if (carrier.isDelivered) return (await carrier.isDelivered(number, signal)) ? 'delivered' : 'on_the_way';
  return (await carrier.track?.(number, signal, reference)) ?? 'on_the_way';
}
