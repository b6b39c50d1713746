import { type HookDefinition, inline } from '#engine';
import { buyLabel } from '../carriers/buy-label.ts';
import type { Carriers } from '../carriers/carriers.ts';
import type { LookAgain } from '../carriers/strays.ts';

export function shippingLabel(carriers: Carriers, lookAgain: LookAgain): HookDefinition {
  return {
    timeoutMs: 120_000,
    run: inline(({ order, attempt, input, signal }) => {
      const purchase = { orderId: order.id, reference: input.reference as string, attempt, signal };
      return buyLabel(carriers, lookAgain, () => carriers.assign(order), purchase);
    }, carriers.onlyBuiltIn),
  };
}
