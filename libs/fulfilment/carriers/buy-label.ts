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

/** Gets exactly one label for a reference from a carrier that would gladly make two. It gives a label hook's result. */
export async function buyLabel(
  carriers: Carriers,
  lookAgain: LookAgain,
  assign: () => Assignment,
  { orderId, reference, attempt, signal }: Attempt,
): Promise<CarrierLabel & { reference: string; carrier: string; collect?: number; wrong_sender?: true }> {
  // The earlier attempt's worker may have died with its request on the way.
  if (attempt > 1) await lookAgain(orderId, reference);
  const { carrier: chosen, shipment } = assign();

  // A team's carrier may be older than warehouses, and print the sender that it always has. It is told apart by never
  // reading `warehouse`, unless an admin has chosen it for that warehouse.
  const { warehouse } = shipment;
  const mustRead = chosen === carriers.own && warehouse !== carriers.main && warehouse?.carrier !== chosen.name;
  let isUnread = false;
  const watched = !mustRead
    ? shipment
    : {
        ...shipment,
        get warehouse() {
          isUnread = false;
          return warehouse;
        },
      };

  /** What an earlier attempt made, if it will do. */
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
    isUnread = mustRead && !shipment.return;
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
    wrong_sender: isUnread || undefined,
  };
}
