import { isPermanent, untilAborted } from '#engine';
import type { CarrierLabel } from './carrier.ts';
import type { Assignment, Carriers } from './carriers.ts';
import { recoverAll } from './recovery.ts';
import type { LookAgain } from './strays.ts';

interface Attempt {
  orderId: string;
  reference: string;
  attempt: number;
  signal: AbortSignal;
}

/**
 * Gets exactly one label for a reference, although a carrier would make a second if asked twice. Returns the result of
 * a label hook.
 */
export async function buyLabel(
  carriers: Carriers,
  lookAgain: LookAgain,
  assign: () => Assignment,
  { orderId, reference, attempt, signal }: Attempt,
): Promise<CarrierLabel & { reference: string; carrier: string; collect?: number; wrong_sender?: true }> {
  // The earlier attempt's worker may have died with its request on the way.
  if (attempt > 1) await lookAgain(orderId, reference);
  const { carrier: chosen, shipment } = assign();

  // A team's carrier may have been written before there were several warehouses, and always print the same sender. If
  // it makes a label without reading `shipment.warehouse`, the result gets `wrong_sender`. A carrier that an admin
  // chose for this warehouse is trusted.
  const { warehouse } = shipment;
  const mustReadWarehouse =
    chosen === carriers.own && warehouse !== carriers.main && warehouse?.carrier !== chosen.name;
  let isWarehouseUnread = false;
  const watched = !mustReadWarehouse
    ? shipment
    : {
        ...shipment,
        get warehouse() {
          isWarehouseUnread = false;
          return warehouse;
        },
      };

  /** Returns an earlier attempt's label if it is complete and from the chosen carrier. Voids every other. */
  async function adopt(): Promise<CarrierLabel | undefined> {
    let adopted: CarrierLabel | undefined;
    for (const { carrier, label } of await recoverAll(carriers.all, reference, signal)) {
      if (!adopted && carrier === chosen && (carrier.isWhole?.(label, shipment) ?? true)) adopted = label;
      else await carrier.void?.(label.tracking_number, signal, reference);
    }
    return adopted;
  }

  /** A request that ends in anything but a label or a refusal may still become a label. */
  async function ship(): Promise<CarrierLabel> {
    const method = shipment.return ? 'shipReturn' : 'ship';
    isWarehouseUnread = mustReadWarehouse && !shipment.return;
    try {
      return (await untilAborted(signal, () => chosen[method]?.(watched, reference, signal))) as CarrierLabel;
    } catch (error) {
      if (!isPermanent(error)) await lookAgain(orderId, reference);
      throw error;
    }
  }

  const label = (attempt > 1 ? await adopt() : undefined) ?? (await ship());
  const collect = chosen.collectsOnDelivery ? shipment.collect : undefined;
  return {
    service: shipment.service,
    ...label,
    reference,
    carrier: chosen.name,
    collect,
    wrong_sender: isWarehouseUnread || undefined,
  };
}
