import type { Hook, JsonObject, OrderShipment } from '#client';
import { HOOKS } from '../../hooks/names.ts';

/** The tracking numbers of a shipment's earlier labels. Anyone may have printed one before it was replaced. */
export function voidedNumbers(hooks: Hook[], { number, label }: OrderShipment): string[] {
  return hooks
    .filter(({ hook, shipment }) => hook === HOOKS.label && shipment === number)
    .flatMap(({ result }) => ((Object(result) as JsonObject).tracking_numbers ?? []) as string[])
    .filter((one) => !label?.tracking_numbers.includes(one));
}
