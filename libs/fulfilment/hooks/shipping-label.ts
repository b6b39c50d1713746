import { type HookDefinition, inline } from '#engine';
import type { Carrier, CarrierLabel, Shipment } from '../carriers/carrier.ts';
import type { Carriers } from '../carriers/carriers.ts';
import { recoverAll } from '../carriers/recovery.ts';

/** Gets exactly one label for a reference from a carrier that would gladly make two. */
export function shippingLabel(carriers: Carriers): HookDefinition {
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

  return {
    timeoutMs: 120_000,
    run: inline(async ({ order, attempt, input, signal }) => {
      const { reference } = input as { reference: string };
      const { carrier, shipment } = carriers.assign(order);
      const made = attempt > 1 ? await adopt(carrier, shipment, reference, signal) : undefined;
      const label = made ?? (await carrier.ship(shipment, reference, signal));
      const collect = carrier.collectsOnDelivery ? shipment.collect : undefined;
      return { service: shipment.service, ...label, reference, carrier: carrier.name, collect };
    }, carriers.onlyBuiltIn),
  };
}
