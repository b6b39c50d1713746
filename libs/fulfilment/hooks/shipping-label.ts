import { type HookDefinition, inline, isPermanent, untilAborted } from '#engine';
import type { Carrier, CarrierLabel, Shipment } from '../carriers/carrier.ts';
import type { Carriers } from '../carriers/carriers.ts';
import { recoverAll } from '../carriers/recovery.ts';
import type { LookAgain } from '../carriers/strays.ts';

/** Gets exactly one label for a reference from a carrier that would gladly make two. */
export function shippingLabel(carriers: Carriers, lookAgain: LookAgain): HookDefinition {
  /** What an earlier attempt made, if it will do. */
  async function adopt(
    chosen: Carrier,
    shipment: Shipment,
    reference: string,
    signal: AbortSignal,
  ): Promise<CarrierLabel | undefined> {
    let adopted: CarrierLabel | undefined;
    for (const { carrier, label } of await recoverAll(carriers.all, reference, signal)) {
      if (!adopted && carrier === chosen && (carrier.isWhole?.(label, shipment) ?? true)) adopted = label;
      else await carrier.void?.(label.tracking_number, signal, reference);
    }
    return adopted;
  }

  /** A request that ends in anything but a label or a refusal may still become a label. */
  async function ship(
    carrier: Carrier,
    shipment: Shipment,
    reference: string,
    signal: AbortSignal,
  ): Promise<CarrierLabel> {
    try {
      return await untilAborted(signal, () => carrier.ship(shipment, reference, signal));
    } catch (error) {
      if (!isPermanent(error)) await lookAgain(shipment.order.id, reference);
      throw error;
    }
  }

  return {
    timeoutMs: 120_000,
    run: inline(async ({ order, attempt, input, signal }) => {
      const { reference } = input as { reference: string };
      // The earlier attempt's worker may have died with its request on the way.
      if (attempt > 1) await lookAgain(order.id, reference);
      const { carrier, shipment } = carriers.assign(order);
      const made = attempt > 1 ? await adopt(carrier, shipment, reference, signal) : undefined;
      const label = made ?? (await ship(carrier, shipment, reference, signal));
      const collect = carrier.collectsOnDelivery ? shipment.collect : undefined;
      return { service: shipment.service, ...label, reference, carrier: carrier.name, collect };
    }, carriers.onlyBuiltIn),
  };
}
